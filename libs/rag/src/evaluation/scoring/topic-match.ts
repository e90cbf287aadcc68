import type { BenchmarkQuestion } from '../questions/question-set.dto.js';
import { mean, rounded, type Scores } from './measures.js';

export const DEPTH = 5;
/** The gain of a chunk that answers its question. */
export const ANSWERS = 2;

export interface Retrieved {
  source_key: string;
  topic: string | null;
}

/** A chunk's key without its file's language, so that a chunk and its translation are the same. */
export const passageOf = (sourceKey: string): string => sourceKey.replace(/\.(?:de|en)#/, '#');

const discounted = (gains: number[]) =>
  gains.slice(0, DEPTH).reduce((sum, gain, rank) => sum + gain / Math.log2(rank + 2), 0);

const answersIn = (gains: number[]) => gains.filter((gain) => gain === ANSWERS).length;

function rankScores(relevant: BenchmarkQuestion['relevant'], retrieved: Retrieved[]): Scores {
  const labels = new Map(Object.entries(relevant).map(([key, gain]) => [passageOf(key), gain]));
  if (labels.size === 0) return {};
  const passages = retrieved.map(({ source_key }) => passageOf(source_key));
  // A repeated passage takes up a place and earns nothing.
  const gains = passages.map((passage, rank) => (passages.indexOf(passage) === rank ? (labels.get(passage) ?? 0) : 0));
  const ideal = [...labels.values()].sort((a, b) => b - a);
  const ndcg = rounded(discounted(gains) / discounted(ideal));
  const [found, wanted] = [answersIn(gains), answersIn(ideal)];
  return wanted === 0 ? { ndcg } : { ndcg, recall: rounded(found / wanted), hit: Number(found > 0) };
}

/** How well the first five chunks fit the question's labels. */
export function topicMatch(
  { relevant, expected, forbidden }: Pick<BenchmarkQuestion, 'relevant' | 'expected' | 'forbidden'>,
  retrieved: Retrieved[],
): Scores {
  const first = retrieved.slice(0, DEPTH);
  const present = (topics: string[]) => Number(first.some(({ topic }) => topic !== null && topics.includes(topic)));
  const [wanted, unwanted] = [Object.values(expected).map(present), Object.values(forbidden).map(present)];
  return {
    ...rankScores(relevant, first),
    ...(wanted.length > 0 && { topics: rounded(mean(wanted)) }),
    ...(unwanted.length > 0 && { forbidden: Math.max(...unwanted) }),
  };
}
