import { grouped } from '#plants';
import { termCounts } from './keyword-index.js';
import type { Clause, Library } from './library.js';
import type { Entry } from './loaded-scope.js';
import { HIGHEST_PREFERENCE } from './preference.js';

/** From each side, keywords and vectors. */
const CANDIDATES = 50;
/** The same for a passage in another language, which keywords reach through the glossary. */
const COSINE_WEIGHT = 0.4;
/** A passage's say rises steeply with its score, so that a clear winner is not outvoted by two doubtful followers. */
const FEEDBACK = { passages: 3, terms: 20, weight: 0.4, steepness: 4 };

/** A passage gains from the best passages of its guide, since a guide that fits in several places is on the subject. */
const SAME_GUIDE = { passages: 3, weight: 0.2 };

export type Scores = Map<Entry, number>;
type Scored = { entry: Entry; score: number };
type Preference = (entry: Entry) => number;

const highest = (scores: Iterable<number>): number => Math.max(Number.MIN_VALUE, ...scores);

/** The entries with the highest scores, best first. It keeps a short list in order rather than sorting thousands. */
export function bestOf(scores: Scores, count: number, preference: Preference = () => 1): Entry[] {
  const best: Scored[] = [];
  scores.forEach((unweighted, entry) => {
    const needed = best[count - 1]?.score ?? -Infinity;
    if (Math.abs(unweighted) * HIGHEST_PREFERENCE < needed) return;
    const score = unweighted * preference(entry);
    if (score < needed) return;
    const isAhead = (other: Scored) =>
      other.score > score || (other.score === score && other.entry.order < entry.order);
    best.splice(best.findLastIndex(isAhead) + 1, 0, { entry, score });
    if (best.length > count) best.pop();
  });
  return best.map(({ entry }) => entry);
}

export const candidatesOf = (scores: Scores, preference: Preference): Entry[] => bestOf(scores, CANDIDATES, preference);

/**
 * Weighted scores, each as a share of its side's best. Fusing ranks instead would let the weaker side, the vectors,
 * undo what the keywords found. A passage that has no vectors yet is judged by its keywords.
 */
export function fuse(keywords: Scores, keywordCandidates: Entry[], cosines: Scores, preference: Preference): Scores {
  const candidates = [...new Set([...keywordCandidates, ...candidatesOf(cosines, preference)])];
  const best = (scores: Scores) => highest(candidates.map((entry) => (scores.get(entry) ?? 0) * preference(entry)));
  const [bestKeywords, bestCosine] = [best(keywords), best(cosines)];
  const fused: Scores = new Map();
  for (const entry of candidates) {
    const cosine = cosines.get(entry);

    const weight = cosine === undefined ? 0 : keywords.size === 0 ? 1 : COSINE_WEIGHT;
    const score =
      ((1 - weight) * (keywords.get(entry) ?? 0)) / bestKeywords + (weight * Math.max(0, cosine ?? 0)) / bestCosine;
    if (score > 0) fused.set(entry, score * preference(entry));
  }
  return fused;
}

export function withSameGuide(fused: Scores): Scores {
  const scores: Scores = new Map();
  for (const group of grouped([...fused], ([{ passage }]) => passage.metadata.guide_key ?? passage).values()) {
    const best = group
      .map(([, score]) => score)
      .sort((a, b) => b - a)
      .slice(0, SAME_GUIDE.passages);
    const support = best.reduce((sum, score) => sum + score, 0) / SAME_GUIDE.passages;
    for (const [entry, score] of group)
      scores.set(entry, (score + SAME_GUIDE.weight * support) / (1 + SAME_GUIDE.weight));
  }
  return scores;
}

function distinctiveTerms(entries: Entry[], fused: Scores, language: string, library: Library): Clause[] {
  const shares = new Map<string, number>();
  for (const entry of entries.filter(({ passage }) => passage.language === language)) {
    const trust = (fused.get(entry) ?? 0) ** FEEDBACK.steepness;
    const counts = termCounts(entry.passage);
    const length = [...counts.values()].reduce((sum, count) => sum + count, 0);
    for (const [term, count] of counts) shares.set(term, (shares.get(term) ?? 0) + (trust * count) / length);
  }
  return [...shares]
    .filter(([term]) => !/^\d/.test(term))
    .map(([term, share]) => {
      const alternatives = new Map([[term, 1]]);
      return { alternatives, weight: share * library.rarity(alternatives, language) };
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, FEEDBACK.terms);
}

/** Lifts the passages that resemble the best few, which brings in the expert's words for what the question describes. */
export function withFeedback(fused: Scores, library: Library, preference: Preference): Scores {
  // A record's words are those of its template, which would only bring up more records.
  const leaders = bestOf(fused, FEEDBACK.passages).filter(({ passage }) => passage.source_type !== 'master_data');
  const resemblance = library.score((language, isMasterData) =>
    isMasterData ? [] : distinctiveTerms(leaders, fused, language, library),
  );
  const preferred = (entry: Entry) => (resemblance.get(entry) ?? 0) * preference(entry);
  const best = highest([...fused.keys()].map(preferred));
  const bestScore = highest(fused.values());
  const lifted = (entry: Entry, score: number) =>
    entry.passage.source_type === 'master_data'
      ? score
      : (score + (FEEDBACK.weight * bestScore * preferred(entry)) / best) / (1 + FEEDBACK.weight);
  return new Map([...fused].map(([entry, score]) => [entry, leaders.length > 0 ? lifted(entry, score) : score]));
}
