import { type SearchMethod } from '#knowledge';
import type { Outcome } from '../assistant/decide/decide.js';
import type { Comparison } from './comparison/comparison.js';
import type { Scores } from './scoring/measures.js';
import type { Summary } from './scoring/summary.js';
import type { Retrieved } from './scoring/topic-match.js';

export interface QuestionResult {
  id: string;
  question: string;
  language: string | null;
  category: string | null;
  scores: Scores;
  /** Best first; empty when the question was declined. */
  retrieved: Retrieved[];
  answer: string;
  outcome: Outcome;
  /** What the question was taken for, and the estimated probability that the best passage answers it. */
  kind: string;
  confidence: number;
  /** The judge's reason for its marks. */
  verdict?: string;
}

/** What was measured. */
export interface Setup {
  version: string;
  mode: SearchMethod;
  embedding_model: string | null;
  answer_model: string;
  judge_model: string | null;
  master_data: boolean;
  chunks: number;
}

/** One run of the benchmark, as it is written to JSON. */
export interface Run {
  setup: Setup;
  warnings: string[];
  summary: Summary;
  comparison: Comparison | null;
  results: QuestionResult[];
}
