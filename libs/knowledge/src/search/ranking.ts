import { grouped } from '#plants';
import { termCounts } from './keyword-index.js';
import type { Clause, Library } from './library.js';
import type { Entry } from './loaded-scope.js';
import type { PlantRelation } from './plant-relation.js';
import type { QuestionMatch } from './question-index.js';

/** How well a passage matches a question, each from 0 to 1. */
export interface Signals extends QuestionMatch {
  /** BM25, as a share of the best passage's. */
  keywords: number;
  /** The cosine to the nearest of the passage's vectors, and to the mean of its questions'. Null without vectors. */
  nearest: number | null;
  mean: number | null;
  /** The passage has written questions in the question's language. */
  hasQuestions: boolean;
}

export type Scores = Map<Entry, number>;

/**
 * A passage's score is its signals times one of these rows. The rows were fitted together, with the questions of half
 * the guides hidden, so that neither kind of passage crowds out the other. docs/evaluation.md has the method.
 */
export const WEIGHTS = {
  questionsAndVectors: { base: 0.1, keywords: 0.115, phrase: 0.1, letters: 0.24, nearest: 0.21, mean: 0.21 },
  questions: { base: 0.32, keywords: 0.12, phrase: 0.14, letters: 0.43, nearest: 0, mean: 0 },
  vectors: { base: 0.15, keywords: 0.3, phrase: 0, letters: 0.08, nearest: 0.3, mean: 0 },
  textAlone: { base: 0.31, keywords: 0.33, phrase: 0, letters: 0.08, nearest: 0, mean: 0 },
};

/** What is added to that, for how well the passage suits the one who asks. */
export const ADJUSTMENTS = {
  withQuestions: { own: 0.08, general: 0, particular: -0.03, otherKind: -0.09, other: -0.12 },
  // Such passages tend to be longer, and to hold more than their title says.
  withoutQuestions: { own: 0.03, general: 0, particular: -0.03, otherKind: -0.03, other: -0.06 },
  // Guides explain what the records only list.
  masterData: { own: 0.03, general: -0.1, particular: -0.25, otherKind: -0.35, other: -0.35 },
  otherLanguage: -0.05,
  otherPhase: -0.03,
  ownGuide: 0.02,
};

/** Pseudo-relevance feedback. A passage's say rises steeply with its score, so that a clear winner is not outvoted. */
export const FEEDBACK = { passages: 3, terms: 20, weight: 0.26, steepness: 8 };
/** A guide that fits in several places is on the subject. */
export const SAME_GUIDE = { passages: 3, weight: 0.1 };
/** The phases that guides are written for. A plant in any other phase says nothing against a guide. */
const GUIDE_PHASES = ['germination', 'seedling', 'vegetative', 'flowering', 'harvest'];

export type SignalSet = keyof typeof WEIGHTS;

export function signalSetOf({ hasQuestions, nearest }: Signals): SignalSet {
  if (nearest === null) return hasQuestions ? 'questions' : 'textAlone';
  return hasQuestions ? 'questionsAndVectors' : 'vectors';
}

export function scoreOf(signals: Signals): number {
  const weights = WEIGHTS[signalSetOf(signals)];
  const { keywords, phrase, letters, nearest, mean } = signals;
  const byWords = weights.keywords * keywords + weights.phrase * phrase + weights.letters * letters;
  return weights.base + byWords + weights.nearest * (nearest ?? 0) + weights.mean * (mean ?? 0);
}

export function adjustmentOf(entry: Entry, relation: PlantRelation, language: string, phase: string): number {
  const isMasterData = entry.sourceType === 'master_data';
  const isComparable = isMasterData ? phase !== '' : GUIDE_PHASES.includes(phase);
  const isOtherPhase = isComparable && entry.phases.length > 0 && !entry.phases.includes(phase);
  return (
    ADJUSTMENTS[isMasterData ? 'masterData' : entry.hasQuestions ? 'withQuestions' : 'withoutQuestions'][relation] +
    (entry.language === language ? 0 : ADJUSTMENTS.otherLanguage) +
    (isOtherPhase ? ADJUSTMENTS.otherPhase : 0) +
    (entry.sourceType === 'custom_guide' ? ADJUSTMENTS.ownGuide : 0)
  );
}

/** The entries with the highest scores, best first. It keeps a short list in order rather than sorting thousands. */
export function bestOf(scores: Iterable<readonly [Entry, number]>, count: number): Entry[] {
  const best: { entry: Entry; score: number }[] = [];
  for (const [entry, score] of scores) {
    if (score < (best[count - 1]?.score ?? -Infinity)) continue;
    const ahead = best.findLastIndex(
      (other) => other.score > score || (other.score === score && other.entry.order < entry.order),
    );
    best.splice(ahead + 1, 0, { entry, score });
    if (best.length > count) best.pop();
  }
  return best.map(({ entry }) => entry);
}

function distinctiveTerms(leaders: Entry[], scores: Scores, language: string, library: Library): Clause[] {
  const shares = new Map<string, number>();
  for (const entry of leaders.filter((leader) => leader.language === language)) {
    const trust = Math.max(0, scores.get(entry) ?? 0) ** FEEDBACK.steepness;
    const counts = termCounts(entry.passage);
    const length = [...counts.values()].reduce((sum, count) => sum + count, 0);
    for (const [term, count] of counts) shares.set(term, (shares.get(term) ?? 0) + (trust * count) / length);
  }
  return [...shares]
    .filter(([term]) => !/^\d/.test(term))
    .map(([term, share]) => {
      const alternatives = new Map([[term, 1]]);
      return { alternatives, weight: share * library.idf(alternatives, language) };
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, FEEDBACK.terms);
}

/**
 * Reorders guides' passages that have no questions by how much they resemble the best of them, and by how well the
 * rest of their guide fits. That brings in the expert's words for what a question describes. Their best score stays.
 */
export function withFeedback(scores: Scores, entries: Entry[], library: Library): Scores {
  const scoreOfEntry = (entry: Entry) => scores.get(entry) ?? 0;
  const ranked = entries.toSorted((a, b) => scoreOfEntry(b) - scoreOfEntry(a));
  const [first] = ranked;
  if (!first || ranked.length === 1) return scores;
  const leaders = ranked.slice(0, FEEDBACK.passages);
  const resemblance = library.score((language, isMasterData) =>
    isMasterData ? [] : distinctiveTerms(leaders, scores, language, library),
  );
  const closest = Math.max(Number.MIN_VALUE, ...ranked.map((entry) => resemblance.get(entry) ?? 0));
  const floor = scoreOfEntry(ranked.at(-1) ?? first);
  const lifted: Scores = new Map();
  for (const group of grouped(ranked, ({ passage }) => passage.metadata.guide_key).values()) {
    const leads = group.slice(0, SAME_GUIDE.passages).reduce((sum, entry) => sum + scoreOfEntry(entry) - floor, 0);
    const support = (SAME_GUIDE.weight * leads) / SAME_GUIDE.passages;
    for (const entry of group) {
      lifted.set(entry, scoreOfEntry(entry) + support + (FEEDBACK.weight * (resemblance.get(entry) ?? 0)) / closest);
    }
  }
  const rise = Math.max(...lifted.values()) - scoreOfEntry(first);
  return new Map([...scores].map(([entry, score]) => [entry, (lifted.get(entry) ?? score + rise) - rise]));
}
