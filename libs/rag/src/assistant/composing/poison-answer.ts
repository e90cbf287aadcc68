import { plainWords, termsOf } from '#knowledge';
import { callForHelp, ONLY_KNOWN_FOOD, POISONOUS_CROP, toxicityStatements, UNLISTED } from '../facts/toxicity.js';
import { cue } from '../question/cue.js';
import { type Poisoning, PRODUCT } from '../question/poisoning.js';
import { PLANT_PARTS } from '../question/topics.js';
import type { Paragraph, Statement } from './draft.js';
import { explanation, ON_TOPIC } from './guidance.js';
import { hasTerm } from './matcher.js';
import type { Material } from './material.js';
import type { Passage, RatedPoint } from './passages.js';
import { byMatch, Selection, statementsOf } from './selection.js';
import type { Phrase } from './wording.js';

const SPECIES_TOLD = 3;
const FIRST_AID_WORDS = 90;
const CALLS_VET = cue('(call|phone) ... vet, rufe? ... (tierarzt*|tieraerzt*)');
const CALLS_POISON_CENTRE = cue('(call|phone) ... poison, rufe? ... gift(notruf|info)*');

/** Words that find the guides' first aid. */
export const firstAidTopic = ({ victims }: Poisoning): Phrase =>
  victims.includes('children')
    ? {
        en: 'child has eaten a plant, first aid, poison centre',
        de: 'Kind hat Pflanze gegessen, Erste Hilfe, Giftnotruf',
      }
    : { en: 'cat or dog has eaten a plant, vet', de: 'Katze oder Hund hat Pflanze gefressen, Tierarzt' };

const says = (pattern: RegExp, point: RatedPoint | undefined) =>
  pattern.test(plainWords(point?.statements[0]?.text ?? ''));

/** A question that names something else must not get the verdict on the plant in context, least of all a harmless one. */
function verdicts(poisoning: Poisoning, { question, situation, words }: Material): Statement[] {
  if (PRODUCT.test(question.words)) return [];
  const meant = question.mentions.length > 0 || (situation.certain && question.specifics.length === 0);
  const sheets = situation.sheets.filter(
    ({ species: { toxicity } }) =>
      meant || (poisoning.happened && situation.certain && (toxicity?.severity ?? 'none') !== 'none'),
  );
  const statements = sheets.slice(0, SPECIES_TOLD).flatMap((sheet) => toxicityStatements(sheet, poisoning, words));
  return statements.filter(({ text }, index) => index === statements.findLastIndex((other) => other.text === text));
}

/** The guides' sentences on the very thing that was asked about. */
function onSpecifics({ question, passages }: Material): RatedPoint[] {
  const points = passages.flatMap(({ points: own, hit }) => {
    const wanted = termsOf(question.specifics.join(' '), hit.language);
    const named = (point: RatedPoint) => wanted.filter((term) => hasTerm(point.terms, term)).length;
    return own.filter((point) => named(point) > 0 && named(point) > wanted.length / 2 && point.match >= ON_TOPIC);
  });
  return new Selection(FIRST_AID_WORDS).take(byMatch(points), 2);
}

function emergency(poisoning: Poisoning, material: Material): Paragraph[] {
  const calls = poisoning.victims.includes('children') ? CALLS_POISON_CENTRE : CALLS_VET;
  const firstAid: Passage | undefined = material.followUp.find(({ points }) => says(calls, points[0]));
  const known = verdicts(poisoning, material);
  const call = {
    text: callForHelp(poisoning.victims, material.words),
    source: firstAid?.hit ?? known[0]?.source ?? null,
  };
  const steps = new Selection(FIRST_AID_WORDS).take(firstAid?.points.slice(1) ?? []);
  return [{ statements: [call, ...known] }, { statements: statementsOf(steps) }];
}

/** A guide that merely has the word "eat" must not pass for permission, so only the master data answers. */
function foodAnswer(poisoning: Poisoning, material: Material): Paragraph[] | null {
  const { question, situation, passages, words } = material;
  // "The mushrooms in my basil pot" must not get the verdict on basil.
  const sheets = situation.sheets.filter(
    ({ species }) => question.specifics.length === 0 || species.toxicity?.is_toxic_children,
  );
  const known = verdicts(poisoning, { ...material, situation: { ...situation, sheets } });
  if (known.length + passages.length + question.mentions.length === 0 && !PLANT_PARTS.test(question.words)) return null;
  const remark = (phrase: Phrase): Statement => ({ text: words.say(phrase), source: null });
  const isCrop = sheets.every(({ species }) => species.allows_harvest && species.toxicity?.is_toxic_children);
  const verdict = known.length === 0 ? [remark(UNLISTED)] : isCrop ? [remark(POISONOUS_CROP), ...known] : known;
  return [{ statements: [...verdict, remark(ONLY_KNOWN_FOOD)] }];
}

/** Null when the question turns out not to be about poison that this product knows of. */
export function poisonAnswer(poisoning: Poisoning, material: Material): Paragraph[] | null {
  if (poisoning.happened) return emergency(poisoning, material);
  if (poisoning.asFood) return foodAnswer(poisoning, material);
  const known = verdicts(poisoning, material);
  if (known.length > 0) return [{ statements: known }];
  const [lead, ...others] = material.passages;
  if (lead && material.question.specifics.length === 0) return explanation([lead, ...others], 130, false);
  const points = onSpecifics(material);
  if (points.length > 0) return [{ statements: statementsOf(points) }];

  return poisoning.explicit || lead ? [{ statements: [{ text: material.words.say(UNLISTED), source: null }] }] : null;
}
