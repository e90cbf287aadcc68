import { type Hit, plainWords, termsOf, textsIn } from '#knowledge';
import { cue } from '../question/cue.js';
import type { Question } from '../question/question.js';
import { type Statement, wordCount } from './draft.js';
import { type Matcher, matcherFor } from './matcher.js';
import { type IndexedPoint, indexedPointsOf, wordingOf } from './point-cache.js';
import type { Point } from './points.js';
import type { Relation, Relations } from './relation.js';

const ASKED_FOR = 0.75;
const LIST_WORDS = 50;
const LONGEST_POINT_WORDS = 120;

/** What is added to a passage's search score, of which the best is 1. */
const BONUS = { title: 0.35, heading: 0.2, tags: 0.15, bestPoint: 0.35, ownSpecies: 0.35 };
/** What the sum is multiplied by. */
const DISCOUNT = { otherSpecies: 0.8, masterData: 0.75, otherLanguage: 0.75 };

/** A sentence that sets something against the passage's subject misleads when it stands first. */
const CONTRAST = cue(
  'differs?, by contrast, however, also, then, instead, dagegen, hingegen, ausserdem, jedoch, stattdessen, unterscheide(t|n)',
);

export interface RatedPoint {
  statements: Statement[];
  terms: string[];
  advice: boolean;
  canOpen: boolean;
  /** The share of the question that it covers. */
  match: number;
  relation: Relation;
}

export interface Passage {
  hit: Hit;
  relation: Relation;
  /** Its title names the plant in question. */
  dedicated: boolean;
  /** In the order of the text. */
  points: RatedPoint[];
  titleMatch: number;
  fit: number;
}

/** A long list is cut down to the items that fit the question best. */
function sentencesFor({ sentences, items }: Point, rate: (item: string) => number): string[] {
  if (items.length === 0) return sentences;
  let room = LIST_WORDS;
  const ranked = items.map((item) => ({ item, match: rate(item) })).sort((a, b) => b.match - a.match);
  const chosen = new Set(
    ranked.map(({ item }) => item).filter((item, rank) => (room -= item.split(' ').length) >= 0 || rank === 0),
  );
  const list = items.filter((item) => chosen.has(item)).join('; ');
  return [...sentences.slice(0, -1), [...sentences.slice(-1), list].join(' ')];
}

function shortened(sentence: string): string {
  const words = sentence.split(' ');
  return words.length > LONGEST_POINT_WORDS ? `${words.slice(0, LONGEST_POINT_WORDS).join(' ')} …` : sentence;
}

function rated(point: IndexedPoint, hit: Hit, matcher: Matcher, relations: Relations): RatedPoint {
  const sentences = sentencesFor(point, (item) => matcher.recall(termsOf(item, hit.language)));
  const statements = sentences.map((text) => ({ text: shortened(text), source: hit }));
  while (statements.length > 1 && wordCount(statements) > LONGEST_POINT_WORDS) statements.pop();
  const text = statements.map((statement) => statement.text).join(' ');
  const { terms, words } = point.items.length > 0 ? wordingOf(text, hit.language) : point;
  return {
    statements,
    terms,
    advice: point.advice,
    canOpen: !CONTRAST.test(words),
    match: matcher.recall(terms),
    relation: relations.ofWords(words),
  };
}

/** In a passage on several plants, a sentence that names none goes on about the last one named. */
function withCarriedRelation(points: RatedPoint[]): RatedPoint[] {
  let relation: Relation = 'general';
  return points.map((point) => ({
    ...point,
    relation: (relation = point.relation === 'general' ? relation : point.relation),
  }));
}

/**
 * The hits taken apart into points, the best fit first. With `strict`, nothing that is only about other plants
 * remains; otherwise it merely counts for less.
 */
export function passagesOf(
  hits: Hit[],
  { focus, language }: Pick<Question, 'focus' | 'language'>,
  relations: Relations,
  strict: boolean,
): Passage[] {
  const parsed = hits
    .map((hit) => ({ hit, relation: relations.ofChunk(hit) }))
    .filter(({ relation }) => !strict || relation !== 'other')
    .map((passage) => ({ ...passage, points: indexedPointsOf(passage.hit) }));
  const texts = parsed.flatMap(({ hit, points }) => [
    termsOf(hit.title, hit.language),
    ...points.map(({ terms }) => terms),
  ]);
  const matchers = new Map(
    [...new Set(hits.map((hit) => hit.language))].map((code) => [code, matcherFor(focus, language, code, texts)]),
  );
  const best = Math.max(...parsed.map(({ hit }) => hit.score)) || 1;

  const passages = parsed.map(({ hit, relation, points: all }): Passage => {
    const matcher = matchers.get(hit.language) as Matcher;
    const titleWords = plainWords(hit.title);
    const dedicated = relations.ofWords(titleWords) === 'own';
    const own = all.map((point) => rated(point, hit, matcher, relations));
    const points = (relations.namesSeveral(titleWords) ? withCarriedRelation(own) : own).filter(
      (point) => !strict || point.relation !== 'other',
    );
    const titleMatch = matcher.recall(termsOf(hit.title, hit.language));
    const bestPoint = Math.max(0, ...points.map(({ match }) => match));
    const onOwnPlant = relation === 'own' ? Math.max(titleMatch, dedicated ? bestPoint : 0) : 0;
    // "Yellow leaves: the causes" is about yellow leaves, whereas "Overwatering: yellow leaves" presumes a cause.
    const heading = termsOf(hit.title.split(':', 1)[0] ?? '', hit.language);
    const tagMatch = matcher.recall(termsOf(textsIn(hit.metadata.tags).join(' '), hit.language));
    const bonus =
      BONUS.title * titleMatch +
      BONUS.tags * tagMatch +
      BONUS.heading * matcher.precision(heading) +
      BONUS.bestPoint * bestPoint ** 2 +
      BONUS.ownSpecies * onOwnPlant ** 2;
    const discount =
      (relation === 'other' ? DISCOUNT.otherSpecies : 1) *
      (hit.source_type === 'master_data' ? DISCOUNT.masterData : 1) *
      (hit.language === language || hit.source_type === 'custom_guide' ? 1 : DISCOUNT.otherLanguage);
    return { hit, relation, dedicated, points, titleMatch, fit: (hit.score / best + bonus) * discount };
  });
  // A disease's record shares its symptoms with many harmless causes, so it gives way to guides unless it is asked for.
  const isWanted = ({ hit, titleMatch }: Passage) =>
    hit.source_type !== 'master_data' ||
    titleMatch >= ASKED_FOR ||
    parsed.every((other) => other.hit.source_type === 'master_data');
  return passages.filter((passage) => passage.points.length > 0 && isWanted(passage)).sort((a, b) => b.fit - a.fit);
}
