import { readFileSync } from 'node:fs';
import { packagePath } from '#config';
import { digest, type Language, languageLines, LANGUAGES, phrasesOf, stemOf, wordsOf } from '#knowledge';
import { KINDS, TURNS } from './kinds.js';
import { type Features, LogisticRegression, softmax } from './logistic-regression.js';

/** Stands for any plant's name, in the examples and in a question. */
export const PLACEHOLDER = 'PLANT';
/** What `npm run train` writes: the weights on the default model's vectors, which take a minute to compute. */
export const VECTOR_WEIGHTS_FILE = packagePath('languages', 'vector-weights.json');

const WORD_TRAINING = { epochs: 8, rate: 2 };
const VECTOR_TRAINING = { epochs: 40, rate: 1 };
/** Rarer features are left out, since they would only memorise their example. */
const LEAST_EXAMPLES = 2;

/** A text with the placeholder for its plants. */
export interface Masked {
  text: string;
  language: Language;
}

export interface StoredWeights {
  /** Of the examples that they were trained on. */
  fingerprint: string;
  weights: number[];
}

/** The text as the embedder gets it. */
export const withPlantWord = ({ text, language }: Masked): string =>
  text.replaceAll(PLACEHOLDER, phrasesOf(language, 'plant')[0] ?? '');

const stemsOf = ({ text, language }: Masked) =>
  wordsOf(text.replaceAll(PLACEHOLDER, 'xplant')).map((word) => stemOf(word, language));

/** Stems, pairs of stems, and the runs of four letters that compounds and typos share with them. */
function featureNames(masked: Masked): Set<string> {
  const stems = stemsOf(masked);
  const pairs = ['', ...stems].map((stem, at) => `${stem} ${stems[at] ?? ''}`);
  const runs = stems
    .filter(({ length }) => length > 4)
    .flatMap((stem) => Array.from({ length: stem.length - 3 }, (_, at) => `#${stem.slice(at, at + 4)}`));
  return new Set([...stems, ...pairs, ...runs]);
}

/** With a constant feature at the end, whose weights are the bias. */
const denseFeatures = (vector: Float32Array): Features => ({
  indexes: Array.from({ length: vector.length + 1 }, (_, at) => at),
  values: [...vector, 1],
});

/**
 * Tells what a text is from labelled examples, twice over: by its words, and by its vector where the default model runs.
 * The word model is trained when it is first used, which takes under a second.
 */
export class Classifier<Label extends string> {
  private trained: ReturnType<Classifier<Label>['trainOnWords']> | undefined;
  private byVector: LogisticRegression | undefined;

  constructor(
    readonly folder: string,
    private readonly labels: readonly Label[],
  ) {}

  examples(): (Masked & { label: number })[] {
    return LANGUAGES.flatMap((language) =>
      this.labels.flatMap((name, label) =>
        languageLines(`${language}/${this.folder}/${name}.txt`).map((text) => ({ text, language, label })),
      ),
    );
  }

  fingerprint(): string {
    return digest(JSON.stringify(this.examples()));
  }

  /** Each label's probability. */
  classify(masked: Masked, vector?: Float32Array): Record<Label, number> {
    const { model, featuresOf } = (this.trained ??= this.trainOnWords());
    const byWords = model.logits(featuresOf(featureNames(masked)));
    const byMeaning = vector && this.vectorModel().logits(denseFeatures(vector));
    const shares = softmax(byMeaning ? byWords.map((logit, at) => (logit + byMeaning[at]!) / 2) : byWords);
    return Object.fromEntries(this.labels.map((label, at) => [label, shares[at]])) as Record<Label, number>;
  }

  /** Whether a word from `wordsOf` is in any example of the language. */
  hasWord(word: string, language: Language): boolean {
    return (this.trained ??= this.trainOnWords()).words[language].has(word);
  }

  /** Whether a word is usual in the examples of these labels. */
  isUsual(word: string, language: Language, labels: readonly Label[]): boolean {
    const counts = (this.trained ??= this.trainOnWords()).stemCounts.get(stemOf(word, language));
    return labels.reduce((sum, label) => sum + (counts?.[this.labels.indexOf(label)] ?? 0), 0) >= LEAST_EXAMPLES;
  }

  /** `vectors` are those of `examples()`. */
  trainOnVectors(vectors: Float32Array[]): StoredWeights {
    const samples = this.examples().map(({ label }, at) => ({ label, features: denseFeatures(vectors[at]!) }));
    const { weights } = this.newModel((vectors[0]?.length ?? 0) + 1).train(samples, VECTOR_TRAINING);
    return { fingerprint: this.fingerprint(), weights: Array.from(weights, (weight) => Number(weight.toFixed(2))) };
  }

  stored(): StoredWeights {
    return (JSON.parse(readFileSync(VECTOR_WEIGHTS_FILE, 'utf8')) as Record<string, StoredWeights>)[this.folder]!;
  }

  private vectorModel(): LogisticRegression {
    return (this.byVector ??= new LogisticRegression(this.labels.length, Float32Array.from(this.stored().weights)));
  }

  private newModel(features: number): LogisticRegression {
    return new LogisticRegression(this.labels.length, new Float32Array(features * this.labels.length));
  }

  private trainOnWords() {
    const examples = this.examples().map((example) => ({ ...example, names: featureNames(example) }));
    const counts = new Map<string, number>();
    const stemCounts = new Map<string, Record<number, number>>();
    const words = { de: new Set<string>(), en: new Set<string>() };
    for (const example of examples) {
      for (const name of example.names) counts.set(name, (counts.get(name) ?? 0) + 1);
      for (const word of wordsOf(example.text)) words[example.language].add(word);
      for (const stem of stemsOf(example)) {
        const byLabel = stemCounts.get(stem) ?? {};
        stemCounts.set(stem, Object.assign(byLabel, { [example.label]: (byLabel[example.label] ?? 0) + 1 }));
      }
    }
    const kept = [...counts].filter(([, count]) => count >= LEAST_EXAMPLES);
    const idfs = Float32Array.from(kept, ([, count]) => 1 + Math.log(examples.length / count));
    const featuresOf = tfIdf(new Map(kept.map(([name], index) => [name, index])), idfs);
    const samples = examples.map(({ names, label }) => ({ label, features: featuresOf(names) }));
    return { model: this.newModel(kept.length + 1).train(samples, WORD_TRAINING), featuresOf, words, stemCounts };
  }
}

/** Turns names into a unit vector of their IDFs, with a constant feature at the end. */
const tfIdf =
  (indexOf: Map<string, number>, idfs: Float32Array) =>
  (names: Set<string>): Features => {
    const indexes = [...names].flatMap((name) => indexOf.get(name) ?? []);
    const length = Math.hypot(...indexes.map((index) => idfs[index]!));
    return { indexes: [...indexes, idfs.length], values: [...indexes.map((index) => idfs[index]! / length), 0.3] };
  };

export const kindClassifier = new Classifier('kinds', KINDS);
export const turnClassifier = new Classifier('turns', TURNS);
