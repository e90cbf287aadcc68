import { readFileSync } from 'node:fs';
import { packagePath } from '#config';
import { type Language, stemOf } from '#knowledge';
import { KINDS, TURNS } from './kinds.js';
import { LogisticRegression, softmax } from './logistic-regression.js';
import { type Masked, vectorFeatures, wordFeatures } from './word-features.js';

/** Weights are stored as whole multiples of this. */
export const WEIGHT_STEP = 0.2;

/** What `npm run train` makes of the labelled examples. Lists of words are joined by spaces, and of features by bars. */
export interface Trained {
  /** Of the examples. */
  fingerprint: string;
  words: Record<Language, string>;
  /** For each label, the stems that several of its examples have. */
  usualStems: Record<string, string>;
  features: string;
  idfs: number[];
  /** Signed bytes in Base64, with a row of labels for each feature or dimension. */
  wordWeights: string;
  vectorWeights: string;
}

/** Tells what a text is from labelled examples, twice over: by its words, and by its vector where the default model runs. */
export class Classifier<Label extends string> {
  readonly file: string;
  private loaded: ReturnType<Classifier<Label>['load']> | undefined;

  constructor(
    readonly folder: string,
    readonly labels: readonly Label[],
  ) {
    this.file = packagePath('languages', 'trained', `${folder}.json`);
  }

  /** Each label's probability. */
  classify(masked: Masked, vector?: Float32Array): Record<Label, number> {
    const { byWords, byVector, indexOf, idfs } = this.model;
    const logits = byWords.logits(wordFeatures(masked, indexOf, idfs));
    const byMeaning = vector && byVector.logits(vectorFeatures(vector));
    const shares = softmax(logits.map((logit, at) => (WEIGHT_STEP * (logit + (byMeaning?.[at] ?? logit))) / 2));
    return Object.fromEntries(this.labels.map((label, at) => [label, shares[at]])) as Record<Label, number>;
  }

  /** Whether a word from `wordsOf` is in any example of the language. */
  hasWord(word: string, language: Language): boolean {
    return this.model.words[language].has(word);
  }

  /** Whether a word is usual in the examples of one of these labels. */
  isUsual(word: string, language: Language, labels: readonly Label[]): boolean {
    return labels.some((label) => this.model.usualStems.get(label)?.has(stemOf(word, language)));
  }

  private get model() {
    return (this.loaded ??= this.load());
  }

  private load() {
    const trained = JSON.parse(readFileSync(this.file, 'utf8')) as Trained;
    const setOf = (words: string) => new Set(words.split(' '));
    const modelOf = (weights: string) =>
      new LogisticRegression(this.labels.length, new Int8Array(Buffer.from(weights, 'base64')));
    return {
      words: { de: setOf(trained.words.de), en: setOf(trained.words.en) },
      usualStems: new Map(Object.entries(trained.usualStems).map(([label, stems]) => [label, setOf(stems)])),
      indexOf: new Map(trained.features.split('|').map((name, index) => [name, index])),
      idfs: Float32Array.from(trained.idfs),
      byWords: modelOf(trained.wordWeights),
      byVector: modelOf(trained.vectorWeights),
    };
  }
}

export const kindClassifier = new Classifier('kinds', KINDS);
export const turnClassifier = new Classifier('turns', TURNS);
