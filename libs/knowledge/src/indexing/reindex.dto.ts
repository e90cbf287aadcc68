import { instant, int, key, list, nested, Nullable, num, oneOf, prose, Required, text } from '#http';

const RUN_STATUSES = ['queued', 'running', 'completed', 'failed'] as const;
const STATES = ['indexing', 'ready', 'degraded'] as const;
const MODES = ['hybrid', 'keyword'] as const;

const Progress = () => Required(num({ min: 0, max: 1 }), { description: 'From 0 to 1.' });

export class ReindexSummary {
  @Required(int({ example: 112 })) files: number;
  @Required(int({ example: 2800 })) chunks: number;
  @Required(int(), { description: 'Chunks whose vectors were computed.' }) embedded: number;
  @Required(int()) removed: number;
  @Required(int({ example: 90 })) duration_ms: number;
  @Required(list(prose()), { description: 'One line for each file that was skipped.' }) warnings: string[];
}

export class ReindexTicket {
  @Required(key()) job_id: string;
}

export class ReindexRun {
  @Required(oneOf(RUN_STATUSES)) status: (typeof RUN_STATUSES)[number];
  @Progress() progress: number;
  @Nullable(nested(ReindexSummary)) summary: ReindexSummary | null;
  @Nullable(prose()) error: string | null;
}

export class KnowledgeStatus {
  @Required(oneOf(STATES)) state: (typeof STATES)[number];
  @Required(oneOf(MODES)) mode: (typeof MODES)[number];
  @Nullable(text()) embedding_model: string | null;
  @Required(int({ example: 2800 })) chunks: number;
  @Progress() progress: number;
  @Nullable(instant()) last_indexed_at: string | null;
  @Nullable(prose()) message: string | null;
  @Nullable(text(), { description: 'Changes with the built-in guides and the master data.' }) version: string | null;
}
