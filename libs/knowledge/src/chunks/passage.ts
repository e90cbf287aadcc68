import { createHash } from 'node:crypto';
import type { Chunk } from './chunk.dto.js';

/** A chunk as it is indexed. */
export interface Passage extends Omit<Chunk, 'score'> {
  /** The same for a passage and its translations. */
  translation_key: string | null;
}

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 24);
}

/** A metadata value that may be one text or a list of them. */
export const textsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
