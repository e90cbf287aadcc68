/** A question goes ahead of passages, and is given up sooner. */
export type Purpose = 'question' | 'passage';

/** Computes unit vectors, in a process of ours or on a server. */
export interface Backend {
  /** What the operator can do when this back end fails. */
  readonly remedy: string;
  /** Tells this model from others with the same dimension. `probe` is its vector of a fixed text. */
  identify(probe: Float32Array): string;
  embed(texts: string[], purpose: Purpose): Promise<Float32Array[]>;
  close(): void;
}

/** The model cannot be used. The message says why, and what to do. */
export class ModelError extends Error {}
