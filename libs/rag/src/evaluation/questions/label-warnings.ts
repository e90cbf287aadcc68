import { passageOf, type Retrieved } from '../scoring/topic-match.js';
import type { BenchmarkQuestion } from './question-set.dto.js';

/** A slip in a label, or a renamed chunk, would otherwise look like a fault of the search. */
export function labelWarnings(questions: BenchmarkQuestion[], indexed: Retrieved[]): string[] {
  const passages = new Set(indexed.map(({ source_key }) => passageOf(source_key)));
  const topics = new Set(indexed.map(({ topic }) => topic));
  return questions.flatMap(({ id, relevant, expected, forbidden, outcome }) => {
    const keys = Object.keys(relevant);
    const named = [...new Set([...Object.values(expected), ...Object.values(forbidden)].flat())];
    if (keys.length + named.length + outcome.length === 0)
      return `${id} has no relevant chunks, topics or outcome to be scored by.`;
    return [
      ...keys.filter((key) => !passages.has(passageOf(key))).map((key) => `${id}: no chunk has the key ${key}.`),
      ...named.filter((topic) => !topics.has(topic)).map((topic) => `${id}: no chunk has the topic ${topic}.`),
    ];
  });
}
