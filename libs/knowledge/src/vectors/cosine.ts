/** The cosine of two unit vectors. Four sums at a time let the processor overlap its multiplications. */
export function dot(a: Float32Array, b: Float32Array): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let at = 0;
  for (const end = a.length - 3; at < end; at += 4) {
    first += a[at]! * b[at]!;
    second += a[at + 1]! * b[at + 1]!;
    third += a[at + 2]! * b[at + 2]!;
    fourth += a[at + 3]! * b[at + 3]!;
  }
  for (; at < a.length; at++) first += a[at]! * b[at]!;
  return first + second + third + fourth;
}

/** The highest cosine between a unit vector and any of some others. */
export function closest(vector: Float32Array, others: Float32Array[]): number {
  let best = -1;
  for (const other of others) best = Math.max(best, dot(vector, other));
  return best;
}

/** The unit vector in the direction of some vectors' sum. Without `weights`, each counts the same. */
export function weightedMean(vectors: Float32Array[], weights: number[] = []): Float32Array {
  const sum = new Float32Array(vectors[0]?.length ?? 0);
  vectors.forEach((vector, index) => vector.forEach((value, at) => (sum[at]! += value * (weights[index] ?? 1))));
  const length = Math.sqrt(dot(sum, sum)) || 1;
  return sum.map((value) => value / length);
}
