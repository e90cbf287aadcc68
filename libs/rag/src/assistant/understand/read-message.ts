import {
  contentWordsOf,
  detectLanguage,
  type Language,
  LANGUAGES,
  type Lookup,
  type Mention,
  phrasesOf,
  plainWords,
  type PlantNames,
  sentencesOf,
  wordsOf,
} from '#knowledge';
import { nameKey, type PlantDoc, plantLabel } from '#plants';
import { kindClassifier } from './classifier.js';
import { cuesIn, isCueWord, VICTIM_TABLES } from './cues.js';
import type { Message } from './intent.js';
import { isAmong, type Kind, KINDS, oddsOf, QUESTION_TYPES, RECORD_KINDS, SAFETY_KINDS } from './kinds.js';
import { type Masked, PLACEHOLDER } from './word-features.js';

/** From this many words on, a message is answered by what it asks. */
const LONG_MESSAGE_WORDS = 28;
/** One sentence of a long message tells of a poisoning from this probability on. */
const ALARMING_SENTENCE = 0.9;
/** How much likelier a question about records is, and one on another subject, when one of the garden's plants is meant. */
const ABOUT_OWN_PLANT = { records: 2, other: 0.1 };

export interface Reader {
  names: PlantNames;
  lookup: Lookup;
  /** The garden's plants whose names are in the text. */
  ownPlants: PlantDoc[];
  /** The request says which plant "it" is. */
  hasGivenPlant: boolean;
  /** Undefined without the default model. */
  vectorOf(masked: Masked): Promise<Float32Array | undefined>;
}

const isWordIn = (language: Language, lookup: Lookup) => (word: string) =>
  kindClassifier.hasWord(word, language) || lookup.hasWord(word, language);

/** The language that knows more of its words. Null when the text gives nothing away, as with "Monstera pH". */
export function languageOf(text: string, lookup: Lookup): Language | null {
  const [german = 0, english = 0] = LANGUAGES.map(
    (language) => wordsOf(text).filter(isWordIn(language, lookup)).length,
  );
  return german === english ? detectLanguage(text) : german > english ? 'de' : 'en';
}

/** Where a plant's own name stands in a text, also as "Freds". */
function ownMentions(text: string, { names, ownPlants }: Reader): Mention[] {
  const words = [...text.matchAll(/[\p{L}\p{N}\p{M}]+/gu)].map(({ 0: word, index }) => ({
    key: nameKey(word),
    start: index,
    end: index + word.length,
  }));
  return ownPlants.flatMap((plant) => {
    const length = plant.name_key.split(' ').length;
    const at = words.findIndex((_, first) => {
      const phrase = words.slice(first, first + length).map(({ key }) => key);
      return [plant.name_key, `${plant.name_key}s`].includes(phrase.join(' '));
    });
    const span = { start: words[at]?.start ?? 0, end: words[at + length - 1]?.end ?? 0 };
    return at < 0 ? [] : { ...names.identify(plantLabel(plant), plant.species_key), ...span };
  });
}

function plantsIn(text: string, language: Language, everydayNames: boolean, reader: Reader): Mention[] {
  const own = ownMentions(text, reader);
  const isWord = (word: string) => isWordIn(language, reader.lookup)(word) || isCueWord(word, language, VICTIM_TABLES);
  const named = reader.names.mentionsIn(text, { language, isWord, everydayNames }).flatMap((mention) => {
    const same = own.find(({ start, end }) => start < mention.end && mention.start < end);
    if (!same) return mention;
    // An oleander may be called Rose. Then both count, and neither is known to be harmless.
    const addsNothing = mention.species.length === 0 || same.species.some((each) => mention.species.includes(each));
    return addsNothing ? [] : { ...mention, match: mention.match === 'exact' ? ('loose' as const) : mention.match };
  });
  return [...own, ...named].sort((a, b) => a.start - b.start);
}

/** The names of groups stay, since guides are written for "orchids" and "the lawn". */
export function masked(text: string, plants: Mention[]): string {
  let [result, done] = ['', 0];
  for (const { start, end } of plants.filter(({ group, isProduct }) => !group && !isProduct)) {
    if (start >= done) result += text.slice(done, start) + PLACEHOLDER;
    done = Math.max(done, end);
  }
  return (result + text.slice(done)).replace(new RegExp(`(?<=${PLACEHOLDER})['’]s\\b`, 'g'), '');
}

function aboutOwnPlant(odds: Record<Kind, number>): Record<Kind, number> {
  const factor = (kind: Kind) =>
    kind === 'other' ? ABOUT_OWN_PLANT.other : isAmong(RECORD_KINDS, kind) ? ABOUT_OWN_PLANT.records : 1;
  const sum = KINDS.reduce((total, kind) => total + odds[kind] * factor(kind), 0);
  return Object.fromEntries(KINDS.map((kind) => [kind, (odds[kind] * factor(kind)) / sum])) as Record<Kind, number>;
}

/** The types of question for the guides count together, and so do those about records. */
function likeliestKind(odds: Record<Kind, number>): Kind {
  const families = [QUESTION_TYPES, RECORD_KINDS, ...KINDS.map((kind) => [kind])];
  const family: readonly Kind[] = families.reduce((a, b) => (oddsOf(b, odds) > oddsOf(a, odds) ? b : a));
  return family.reduce((a, b) => (odds[b] > odds[a] ? b : a));
}

export function specificsOf({ text, language }: Masked, kind: Kind): string[] {
  const isSafety = isAmong(SAFETY_KINDS, kind);
  return contentWordsOf(text.replaceAll(PLACEHOLDER, ''), language).filter(
    (word) =>
      !kindClassifier.isUsual(word, language, isSafety ? ['toxicity', 'edibility'] : [kind]) &&
      !isCueWord(word, language, isSafety ? [...VICTIM_TABLES, 'poison', 'harmless', 'plant'] : ['plant']),
  );
}

function strangeWordsOf({ text, language }: Masked, lookup: Lookup): string[] {
  const isStrange = (written: string) => {
    const [word] = contentWordsOf(written, language);
    const isKnown = (each: Language) =>
      isWordIn(each, lookup)(word ?? '') || isCueWord(word ?? '', each, VICTIM_TABLES);
    return written !== PLACEHOLDER && word !== undefined && word.length > 2 && !LANGUAGES.some(isKnown);
  };
  const marked = text.replace(/\p{L}+(?:['’]\p{L}+)?/gu, (word) => (isStrange(word) ? word : ','));
  const runs = marked.match(/\p{L}+(?:[ '’-]\p{L}+)*/gu) ?? [];
  // Beside a plant that is known, such a word counts only as an item of a list.
  const links = `(?:[,/&]|\\b(?:${phrasesOf(language, 'list_links').join('|')})\\b)`;
  const isItem = (run: string) => new RegExp(`${links} *(?:\\S+ )?${run}|${run} *${links}`, 'iu').test(text);
  return text.includes(PLACEHOLDER) ? runs.filter(isItem) : runs;
}

export async function readMessage(text: string, language: Language, reader: Reader): Promise<Message> {
  const { poison, victims, exposed } = cuesIn(text, language);
  const plants = plantsIn(text, language, poison || victims.length > 0, reader);
  const whole = masked(text, plants);
  // There is no dog in "dog rose". But a plant that is called Baby must not hide what the baby ate.
  const cues = { ...cuesIn(whole, language), ...(exposed && { exposed, victims }) };
  const sentences = sentencesOf(whole.replace(/([.!?])\s+(?=\S)/g, '$1\n\n'));
  const isLong = sentences.length > 1 && plainWords(text).split(' ').length >= LONG_MESSAGE_WORDS;
  const questions = sentences.filter((sentence) => sentence.includes('?'));
  const asking = isLong ? (questions.length > 0 ? questions : sentences.slice(-1)).join(' ') : whole;

  const likelihoods = kindClassifier.classify(
    { text: whole, language },
    await reader.vectorOf({ text: whole, language }),
  );
  const isOwn = reader.ownPlants.length > 0 || (reader.hasGivenPlant && cues.pronoun);
  const odds = isOwn ? aboutOwnPlant(likelihoods) : likelihoods;
  for (const sentence of sentences.length > 1 ? sentences : []) {
    const { poisoning } = kindClassifier.classify({ text: sentence, language });
    const isAboutSomeone = cuesIn(sentence, language).victims.length > 0;
    if (isAboutSomeone && poisoning >= ALARMING_SENTENCE) odds.poisoning = Math.max(odds.poisoning, poisoning);
  }
  const kind = likeliestKind(odds);
  return {
    text,
    texts: [text],
    writtenIn: language,
    asking,
    background: isLong ? whole : '',
    kind,
    odds,
    plants,
    ownPlants: reader.ownPlants,
    cues,
    specifics: specificsOf({ text: whole, language }, kind),
    strangeWords: strangeWordsOf({ text: whole, language }, reader.lookup),
    wantsRemedy: false,
    isFollowUp: false,
  };
}
