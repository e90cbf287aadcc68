import type { Passage } from '../chunks/passage.js';

/** Passages that are read and replaced together: one guide, or the master data. */
export interface Source {
  /** Its identity within its scope. */
  origin: string;
  /** Its name in messages. */
  label: string;
  isFile: boolean;
  /** Changes whenever the passages would, and costs far less to get. */
  fingerprint: string;
  passages(): Passage[] | Promise<Passage[]>;
}

export interface SourceList {
  sources: Source[];
  /** Places that could not be listed. What was indexed from origins with this prefix stays. */
  unreadable: { prefix: string; reason: string }[];
}
