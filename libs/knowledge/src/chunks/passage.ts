import { createHash } from 'node:crypto';
import type { Chunk } from './chunk.dto.js';

/** A chunk as it is indexed. */
export interface Passage extends Omit<Chunk, 'score'> {
  /** What it answers, in people's words. Passages that earlier releases stored have none. */
  questions?: string[];
  /** The same for a passage and its translations. */
  translation_key: string | null;
}

/** Fewer questions help a search too, but say too little about the passage to stand for it. */
export const hasEnoughQuestions = ({ questions = [] }: Pick<Passage, 'questions'>): boolean => questions.length >= 4;

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 24);
}

/** A metadata value that may be one text or a list of them. */
export const textsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
