import { type Language, phrasesOf, stemOf, wordsOf } from '#knowledge';
import type { Features } from './logistic-regression.js';

/** Stands for any plant's name, in the examples and in a question. */
export const PLACEHOLDER = 'PLANT';
/** The value of the constant feature, whose weights are the bias. */
const BIAS = 0.3;

/** A text with the placeholder for its plants. */
export interface Masked {
  text: string;
  language: Language;
}

/** The text as the embedder gets it. */
export const withPlantWord = ({ text, language }: Masked): string =>
  text.replaceAll(PLACEHOLDER, phrasesOf(language, 'plant')[0] ?? '');

export const stemsOf = ({ text, language }: Masked): string[] =>
  wordsOf(text.replaceAll(PLACEHOLDER, 'xplant')).map((word) => stemOf(word, language));

/** Stems, pairs of stems, and the runs of four letters that compounds and typos share with them. */
export function featureNames(masked: Masked): Set<string> {
  const stems = stemsOf(masked);
  const pairs = ['', ...stems].map((stem, at) => `${stem} ${stems[at] ?? ''}`);
  const runs = stems
    .filter(({ length }) => length > 4)
    .flatMap((stem) => Array.from({ length: stem.length - 3 }, (_, at) => `#${stem.slice(at, at + 4)}`));
  return new Set([...stems, ...pairs, ...runs]);
}

/** A unit vector of the IDFs of a text's known features, and the constant feature after the last of them. */
export function wordFeatures(masked: Masked, indexOf: Map<string, number>, idfs: ArrayLike<number>): Features {
  const indexes = [...featureNames(masked)].flatMap((name) => indexOf.get(name) ?? []);
  const length = Math.hypot(...indexes.map((index) => idfs[index]!));
  return { indexes: [...indexes, idfs.length], values: [...indexes.map((index) => idfs[index]! / length), BIAS] };
}

export const vectorFeatures = (vector: Float32Array): Features => ({
  indexes: Array.from({ length: vector.length + 1 }, (_, at) => at),
  values: [...vector, BIAS],
});
