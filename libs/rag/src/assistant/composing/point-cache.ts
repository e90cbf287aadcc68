import { type Chunk, plainWords, termsOf } from '#knowledge';
import { type Point, pointsOf } from './points.js';

/** Of a very long chunk, only this many characters are considered. */
const LONGEST_CONTENT = 12_000;
const REMEMBERED_CHUNKS = 400;

export const wordingOf = (text: string, language: string) => ({
  terms: termsOf(text, language),
  words: plainWords(text),
});

export type IndexedPoint = Point & ReturnType<typeof wordingOf>;

/** By the text itself, so nothing here can be out of date. */
const remembered = new Map<string, IndexedPoint[]>();

/** Taking chunks apart costs more than the rest of an answer, and the same few come up again and again. */
export function indexedPointsOf({ content, language }: Chunk): IndexedPoint[] {
  const text = content.slice(0, LONGEST_CONTENT);
  const key = `${language} ${text}`;
  let points = remembered.get(key);
  if (!points) {
    points = pointsOf(text).map((point) => ({
      ...point,
      ...wordingOf([...point.sentences, ...point.items].join(' '), language),
    }));
    if (remembered.size >= REMEMBERED_CHUNKS) remembered.clear();
    remembered.set(key, points);
  }
  return points;
}
