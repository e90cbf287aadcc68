import type { Chunk, SourceType } from '../chunks/chunk.dto.js';
import type { Embedded } from '../embedding/embedder.js';
import type { Language } from '../text/language.js';

export type SearchMethod = 'keyword' | 'vector' | 'hybrid';

/** Only chunks that meet every stated condition are found. */
export interface SearchFilter {
  language?: string | null;
  sourceType?: SourceType | null;
  /** In English or German. */
  category?: string | null;
  /** Also met by chunks that name no phase. */
  phase?: string | null;
}

/** What is known about the plant. It changes the order of the results, but never makes a question relevant. */
export interface Steering {
  /** Scientific names. */
  species?: string[];
  /** A phase's name, such as `flowering`. */
  phase?: string | null;
  /** A few words for each finding, in either language: "low EC", "spider mites". */
  topics?: string[];
}

export interface SearchRequest {
  text: string;
  limit: number;
  /** Adds this tenant's own guides. */
  tenantKey?: string | null;
  /** The language to prefer; the text's own unless stated. */
  language?: Language | null;
  filter?: SearchFilter;
  steering?: Steering;
  /** `hybrid` unless stated. Keywords stand in while there are no vectors. */
  method?: SearchMethod;
  /** Of `text`, if the caller has asked for it already. */
  embedding?: Promise<Embedded | null>;
}

/** How well a chunk fits the question itself. Unlike its score, this can be compared between searches. */
export interface Evidence {
  /** The share of the question's words that the chunk has, from 0 to 1. Rare words count more. */
  coverage: number;
  /** Of the chunk's closest window; null without vectors. */
  cosine: number | null;
}

export type Hit = Chunk & Evidence;

export interface SearchResult {
  /** Best first. */
  hits: Hit[];
  /** False when the knowledge base has nothing on the question, whatever words the hits share with it. */
  relevant: boolean;
  /** The text names a species, or has a word that is rarely used of anything but plants. */
  aboutPlants: boolean;
  /** The method that was used. */
  method: SearchMethod;
}
