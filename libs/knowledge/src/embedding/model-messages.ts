/** The model process's one argument, as JSON. */
export interface ModelOptions {
  model: string;
  cacheDir: string;
  /** A mirror of the hub. */
  hubUrl?: string | null;
}

/** The model process answers each text with `vector`. After `failure` it is of no more use. */
export type ModelMessage =
  | { type: 'loaded' }
  | { type: 'download'; file: string; percent: number }
  | { type: 'vector'; vector: Float32Array }
  | { type: 'failure'; reason: string; runtimeMissing: boolean };
