/** A sparse vector. A dense one has the indexes 0, 1, 2 and so on. */
export interface Features {
  indexes: ArrayLike<number>;
  values: ArrayLike<number>;
}

interface Training {
  epochs: number;
  rate: number;
}

/** Updates smaller than this are skipped, which spares most of the work with many labels. */
const NEGLIGIBLE = 0.002;
/** Stepping through the samples by a large prime shuffles them, the same way every time. */
const STRIDE = 104_729;

export function softmax(logits: ArrayLike<number>): Float64Array {
  const shares = Float64Array.from(logits);
  const highest = Math.max(...shares);
  let sum = 0;
  for (let at = 0; at < shares.length; at++) sum += shares[at] = Math.exp(shares[at]! - highest);
  return shares.map((share) => share / sum);
}

/** Multinomial logistic regression, trained by stochastic gradient descent. */
export class LogisticRegression {
  /** `weights` has a row of `labels` numbers for each feature. */
  constructor(
    readonly labels: number,
    readonly weights: Float32Array,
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

  train(samples: { features: Features; label: number }[], { epochs, rate }: Training): this {
    const steps = epochs * samples.length;
    for (let step = 0; step < steps; step++) {
      const { features, label: right } = samples[(step * STRIDE) % samples.length]!;
      const { indexes, values } = features;
      softmax(this.logits(features)).forEach((probability, label) => {
        const error = probability - Number(label === right);
        if (Math.abs(error) < NEGLIGIBLE) return;
        const change = rate * (1 - step / steps) * error;
        for (let at = 0; at < indexes.length; at++)
          this.weights[indexes[at]! * this.labels + label]! -= change * values[at]!;
      });
    }
    return this;
  }
}
