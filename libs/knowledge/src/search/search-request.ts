import type { Chunk, SourceType } from '../chunks/chunk.dto.js';
import type { Embedded } from '../embedding/embedder.js';
import type { Language } from '../text/language.js';
import type { AskedPlant, PlantRelation } from './plant-relation.js';
import type { Signals } from './ranking.js';

export type SearchMethod = 'keyword' | 'vector' | 'hybrid';

/** Only chunks that meet every stated condition are found. */
export interface SearchFilter {
  language?: string | null;
  sourceType?: SourceType | null;
  /** In English or German. */
  category?: string | null;
  /** Also met by chunks that name no phase. */
  phase?: string | null;
  /** Leaves out the master data's chunks on single species, apart from their cultivars. */
  withoutSpeciesFacts?: boolean;
}

/** One way to put a question. The weights of a question's wordings add up to 1. */
export interface Wording {
  text: string;
  weight: number;
}

export interface SearchRequest {
  /** The main one first. */
  wordings: [Wording, ...Wording[]];
  limit: number;
  /** Adds this tenant's own guides. */
  tenantKey?: string | null;
  /** The wordings' language; detected unless stated. */
  writtenIn?: Language;
  /** The language to prefer; that of the wordings unless stated. */
  language?: Language;
  filter?: SearchFilter;
  /** The plants that are asked about; those that the main wording names unless stated. */
  plants?: AskedPlant[];
  /** Their phase, such as `flowering`. */
  phase?: string | null;
  /** `hybrid` unless stated. Keywords stand in while there are no vectors. */
  method?: SearchMethod;
  /** The wordings' vector, if the caller has it already. */
  embedded?: Embedded | null;
}

/** A chunk with the evidence that it fits the question. */
export interface Hit extends Chunk {
  signals: Signals;
  relation: PlantRelation;
  /** The share of the main wording's words that it has, from 0 to 1. Rare words count more. */
  coverage: number;
}

export interface OwnHit extends Hit {
  /** The share that it has of the words in the best shared passage's heading, which names that passage's subject. */
  subjectCoverage: number;
}

export interface SearchResult {
  /** Best first. */
  hits: Hit[];
  /** The tenant's own passages that fit the question or its subject best, whether or not they are among the hits. */
  ownHits: OwnHit[];
  /** The method that was used. */
  method: SearchMethod;
}
