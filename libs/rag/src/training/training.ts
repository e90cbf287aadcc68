import { digest, type Language, languageLines, LANGUAGES, wordsOf } from '#knowledge';
import { grouped } from '#plants';
import { type Classifier, type Trained, WEIGHT_STEP } from '../assistant/understand/classifier.js';
import { type Features, LogisticRegression, softmax } from '../assistant/understand/logistic-regression.js';
import {
  featureNames,
  type Masked,
  stemsOf,
  vectorFeatures,
  wordFeatures,
} from '../assistant/understand/word-features.js';

const WORDS = { epochs: 8, rate: 2 };
const VECTORS = { epochs: 30, rate: 1 };
/** Rarer features and stems are left out, since they would only memorise their example. */
const LEAST_EXAMPLES = 2;
/** The further examples are many, and would otherwise make every other label look rare. */
const FURTHER_WEIGHT = 0.25;
/** Updates smaller than this are skipped, which spares most of the work with many labels. */
const NEGLIGIBLE = 0.002;
/** Stepping through the samples by a large prime shuffles them, the same way every time. */
const STRIDE = 104_729;

export interface Example extends Masked {
  /** It has one of these. */
  labels: string[];
}

export const examplesOf = ({ folder, labels }: Classifier<string>): Example[] =>
  LANGUAGES.flatMap((language) =>
    labels.flatMap((label) =>
      languageLines(`${language}/${folder}/${label}.txt`).map((text) => ({ text, language, labels: [label] })),
    ),
  );

export const fingerprintOf = (classifier: Classifier<string>): string => digest(JSON.stringify(examplesOf(classifier)));

/** Stochastic gradient descent on the probability that a sample's possible labels have together. */
function fit(
  samples: { features: Features; isPossible: boolean[]; weight: number }[],
  size: number,
  { epochs, rate }: typeof WORDS,
): string {
  const labels = samples[0]?.isPossible.length ?? 0;
  const weights = new Float32Array(size * labels);
  const model = new LogisticRegression(labels, weights);
  const steps = epochs * samples.length;
  for (let step = 0; step < steps; step++) {
    const { features, isPossible, weight } = samples[(step * STRIDE) % samples.length]!;
    const odds = softmax(model.logits(features));
    const possible = odds.reduce((sum, probability, label) => sum + (isPossible[label] ? probability : 0), 0);
    odds.forEach((probability, label) => {
      const error = probability - (isPossible[label] ? probability / possible : 0);
      if (Math.abs(error) < NEGLIGIBLE) return;
      const change = weight * rate * (1 - step / steps) * error;
      features.indexes.forEach((index, at) => (weights[index * labels + label]! -= change * features.values[at]!));
    });
  }
  // Adding the same to a row changes no probability, so a row that does not fit in bytes is centred.
  const bytes = new Int8Array(weights.length);
  for (let at = 0; at < weights.length; at += labels) {
    const row = weights.subarray(at, at + labels).map((weight) => Math.round(weight / WEIGHT_STEP));
    const [lowest, highest] = [Math.min(...row), Math.max(...row)];
    const shift = lowest < -127 || highest > 127 ? Math.round((lowest + highest) / 2) : 0;
    bytes.set(
      row.map((weight) => Math.max(-127, Math.min(127, weight - shift))),
      at,
    );
  }
  return Buffer.from(bytes.buffer).toString('base64');
}

function frequent(names: string[]): [name: string, count: number][] {
  const counts = [...grouped(names, (name) => name)].map(([name, all]): [string, number] => [name, all.length]);
  return counts.filter(([, count]) => count >= LEAST_EXAMPLES).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** `further` examples only add to the weights. `vectorsOf` embeds with the default model. */
export async function train(
  classifier: Classifier<string>,
  further: Example[],
  vectorsOf: (texts: Masked[]) => Promise<Float32Array[]>,
): Promise<Trained> {
  const own = examplesOf(classifier);
  const all = [...own, ...further];
  const kept = frequent(all.flatMap((example) => [...featureNames(example)]));
  const indexOf = new Map(kept.map(([name], index) => [name, index]));
  const idfs = kept.map(([, count]) => Number((1 + Math.log(all.length / count)).toFixed(1)));
  const vectors = await vectorsOf(all);
  const samples = (featuresOf: (example: Example, at: number) => Features) =>
    all.map((example, at) => ({
      features: featuresOf(example, at),
      weight: at < own.length ? 1 : FURTHER_WEIGHT,
      isPossible: classifier.labels.map((label) => example.labels.includes(label)),
    }));
  const wordsIn = (language: Language) =>
    [...new Set(own.filter((example) => example.language === language).flatMap(({ text }) => wordsOf(text)))]
      .sort()
      .join(' ');
  const usualStems = [...grouped(own, ({ labels }) => labels.join())].map(
    ([label, examples]) =>
      [
        label,
        frequent(examples.flatMap(stemsOf))
          .map(([stem]) => stem)
          .join(' '),
      ] as const,
  );
  return {
    fingerprint: fingerprintOf(classifier),
    words: { de: wordsIn('de'), en: wordsIn('en') },
    usualStems: Object.fromEntries(usualStems),
    features: kept.map(([name]) => name).join('|'),
    idfs,
    wordWeights: fit(
      samples((example) => wordFeatures(example, indexOf, idfs)),
      kept.length + 1,
      WORDS,
    ),
    vectorWeights: fit(
      samples((_, at) => vectorFeatures(vectors[at]!)),
      (vectors[0]?.length ?? 0) + 1,
      VECTORS,
    ),
  };
}
