import { plainWords } from '#knowledge';
import { cue } from '../question/cue.js';

const verbs = (list: string) => `(${list.trim().split(/\s+/).join('|')})`;

const ENGLISH = verbs(`
  add adjust aim allow apply ask avoid bend bring buy calibrate call change check choose clean clear collect compare
  correct cover cut dab dig dilute discard disinfect divide drain dunk empty expect feed feel fertilise fertilize fill flush
  follow give hang harden hold improve increase inspect isolate keep leave let lift look loosen lower make measure mix
  move mulch open pause phone pick pinch place postpone pour protect prune pull put raise rake reduce release remove
  repeat replace repot resume rinse run scrape scratch set shade shake shorten shower skip soak sow spray spread stand
  start stop suspect switch take test throw tie treat trim try use ventilate wait wash water wear wipe wrap`);

const GERMAN = verbs(`
  achte aendere bedecke beginne behandle beleuchte beschatte bespruehe bestaeube binde bringe? decke duenge dusche
  entferne entsorge erhoehe ersetze fuehle fuelle gewoehne gib giesse grabe haenge halte hebe hole isoliere kalibriere
  kappe knipse kontrolliere kratze kuerze lass lasse leere lege lockere luefte meide mische miss mulche nimm nutze
  oeffne pausiere pfluecke pruefe reduziere reinige ruecke rufe? saee sammle schalte schneide schuette schuettle
  schuetze senke setze sorge spritze spuele stecke steigere stelle streue suche tauche teste topfe trage trenne
  untersuche verduenne vermeide vermute verschiebe verteile verwende verzichte waehle waessere warte wechsle
  wiederhole wirf wische ziehe`);

/** Terse German guides give their advice as infinitives at the end. */
const GERMAN_INFINITIVE = verbs(`
  pruefen messen erhoehen senken reduzieren entfernen korrigieren verwenden giessen spuelen stoppen isolieren
  kontrollieren einsetzen umtopfen abschneiden spruehen duengen vermeiden verbessern wechseln`);

/** "Water" and "lower" are also a noun and an adjective. */
const NOT_A_COMMAND = '(?! (is|are|has|that|leaves|runs|stress)\\b)';
const COMMAND = cue(
  `^((then|so|always|first) )?${ENGLISH}${NOT_A_COMMAND}, ^do not, ^never, ^${GERMAN}, ${GERMAN_INFINITIVE}$`,
);
const ACTION_LABEL = cue(
  `^(*massnahmen?|loesung(en)?|behandlung|bekaempfung|abhilfe|korrektur|was tun|erste schritte|rettung|
  what to do|treatment|solutions?|remed(y|ies)|fix|actions?)`.replace(/\|\s+/g, '|'),
);

/** Whether a heading announces what to do. */
export const isActionLabel = (text: string): boolean => ACTION_LABEL.test(plainWords(text));

/** Whether a sentence tells the reader to do something, at its start or after a condition. */
export function isAdvice(sentence: string): boolean {
  const clauses = sentence.split(/[,:;] /).map(plainWords);
  // In a list ("shade, water and feed") a later word only looks like a command.
  return (
    isActionLabel(sentence) ||
    clauses.some((clause, index) => COMMAND.test(clause) && (index === 0 || clause.split(' ').length > 3))
  );
}
