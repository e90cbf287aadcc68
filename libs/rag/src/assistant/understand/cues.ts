import { type Language, memoized, phrasesOf, plainWords } from '#knowledge';
import { type Metric, METRICS } from '#sensors';

/** The master data has no verdicts for `animals`: other pets and livestock. */
export const VICTIMS = ['cats', 'dogs', 'people', 'animals'] as const;
export type Victim = (typeof VICTIMS)[number];

/** The tables whose words name a victim. */
export const VICTIM_TABLES = [...VICTIMS, 'child', 'pets'];

const CARE_TYPES = ['watering', 'fertilizing', 'repotting', 'pest_check'] as const;
const PERIODS = ['last_year', 'last_month', 'this_year', 'this_month', 'week', 'tomorrow', 'today'] as const;
const FLAGS = [
  'poison',
  'harmless',
  'hypothetical',
  'symptoms',
  'speaker',
  'plant_part',
  'wildlife',
  'rabbit',
  'child',
  'swallowed',
  'product',
  'mushroom',
  'landmark',
  'chewing',
  'skin_or_eye',
  'fumes',
  'bleach',
  'acid',
  'as_food',
  'pronoun',
  'demonstrative',
  'harvesting',
  'wants_harmless',
  'whole_garden',
  'who',
] as const;

export type CareType = (typeof CARE_TYPES)[number];
export type Period = (typeof PERIODS)[number];

/** What the cue tables in `words.yaml` find in a text. */
export interface Cues extends Record<(typeof FLAGS)[number], boolean> {
  victims: Victim[];
  /** One of the victims, or the speaker, is said to have swallowed or touched something. */
  exposed: boolean;
  /** Voles, slugs or the like are said to have eaten something. */
  eatenByWildlife: boolean;
  /** The speaker ate or drank something, which may well have been a meal. */
  speakerAte: boolean;
  care: CareType[];
  metrics: Metric[];
  period: Period | null;
  room: string | null;
  /** Values that it states: "my pH is 7.2". */
  readings: Partial<Record<'ec' | 'ph' | 'vpd', number>>;
}

const GAP = '(?:\\S+ ){0,6}?';
const wordPattern = (word: string) => (word === '...' ? GAP : `${word.split('*').map(plainWords).join('\\w*')} `);

/** Matches in `plainWords` with a space after them. */
const tables = memoized((language: Language) =>
  memoized((list: string) => {
    const phrases = phrasesOf(language, list).map((phrase) => phrase.split(' ').map(wordPattern).join(''));
    return new RegExp(`\\b(?:${phrases.join('|') || '$^'})`, 'g');
  }),
);

export function cuesIn(text: string, language: Language): Cues {
  const words = `${plainWords(text)} `;
  const find = (list: string, within = words) => within.match(tables(language)(list))?.[0];
  const has = (list: string, within?: string) => find(list, within) !== undefined;
  const victimsIn = (part: string) => {
    const named = VICTIMS.filter((victim) => has(victim, part) || (victim === 'people' && has('child', part)));
    return named.length === 0 && has('pets', part) ? (['cats', 'dogs'] as Victim[]) : named;
  };
  // In "voles ate the bulbs that my son planted", the voles did it.
  const isExposure = (sentence: string) =>
    has('contact', sentence) ||
    [...sentence.matchAll(tables(language)('swallowed'))].some(({ index }) => {
      const before = sentence.slice(0, index);
      return victimsIn(before).length > 0 && !has('wildlife', before.replace(tables(language)('animals'), ''));
    });
  // "Water temperature" must not count as the air's too.
  const metrics = METRICS.filter((metric) => has(metric));
  const stated = words.matchAll(/\b(ec|ph|vpd) (?:[a-z]+ ){0,3}?(\d{1,2}(?:\.\d+)?) /g);
  return {
    ...(Object.fromEntries(FLAGS.map((flag) => [flag, has(flag)])) as Record<(typeof FLAGS)[number], boolean>),
    victims: victimsIn(words),
    exposed: text.split(/[.!?\n]+/).some((sentence) => isExposure(`${plainWords(sentence)} `)),
    eatenByWildlife: has('wildlife', words.slice(0, Math.max(0, words.search(tables(language)('swallowed'))))),
    speakerAte: has('speaker_ate'),
    care: CARE_TYPES.filter((type) => has(type)),
    metrics: metrics.filter((metric) => metric !== 'temperature' || !metrics.includes('water_temperature')),
    period: PERIODS.find((period) => has(period)) ?? null,
    room: find('rooms')?.trim() ?? null,
    readings: Object.fromEntries(
      [...stated]
        .filter(([whole]) => !has('not_a_value', whole))
        .map(([, metric = '', value]) => [metric, Number(value)]),
    ),
  };
}

/** Whether one of the tables has the word. */
export const isCueWord = (word: string, language: Language, lists: readonly string[]): boolean =>
  lists.some((list) => `${word} `.search(tables(language)(list)) === 0);
