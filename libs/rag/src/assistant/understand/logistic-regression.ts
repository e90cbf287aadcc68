/** A sparse vector. A dense one has the indexes 0, 1, 2 and so on. */
export interface Features {
  indexes: number[];
  values: number[];
}

export function softmax(logits: Float64Array): Float64Array {
  const highest = Math.max(...logits);
  const shares = logits.map((logit) => Math.exp(logit - highest));
  const sum = shares.reduce((total, share) => total + share, 0);
  return shares.map((share) => share / sum);
}

/** Multinomial logistic regression. */
export class LogisticRegression {
  /** `weights` has a row of `labels` numbers for each feature. */
  constructor(
    readonly labels: number,
    readonly weights: Float32Array | Int8Array,
  ) {}

  logits({ indexes, values }: Features): Float64Array {
    const { labels, weights } = this;
    const logits = new Float64Array(labels);
    for (let at = 0; at < indexes.length; at++) {
      const [row, value] = [indexes[at]! * labels, values[at]!];
      for (let label = 0; label < labels; label++) logits[label]! += weights[row + label]! * value;
    }
    return logits;
  }
}
