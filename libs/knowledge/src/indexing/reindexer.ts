import { addAbortListener } from 'node:events';
import { Injectable } from '@nestjs/common';
import { describeError, Log } from '#config';
import { Handles } from '#jobs';
import { BUILT_IN } from '#storage';
import { CustomGuideRepository } from '../custom-guides/custom-guide.repository.js';
import { ModelError } from '../embedding/backend.js';
import { Embedder } from '../embedding/embedder.js';
import { ChunkRepository } from './chunk.repository.js';
import type { ReindexRun, ReindexSummary } from './reindex.dto.js';
import { reindexGlobal, reindexTenant, sweepTenants } from './reindex.jobs.js';
import { type Run, RunRepository } from './run.repository.js';
import { TextIndexer } from './text-indexer.js';
import { type ProgressListener, VectorIndexer } from './vector-indexer.js';

const STORE_PROGRESS_EVERY_MS = 500;
const LOG_PROGRESS_EVERY_MS = 10_000;

interface RunOptions {
  signal?: AbortSignal;
  /** Takes the place of progress lines in the log. */
  onProgress?: ProgressListener;
}

/** A download can take minutes, which a shutdown must not wait for. */
function unlessAborted<R>(work: Promise<R>, signal: AbortSignal): Promise<R> {
  return new Promise((resolve, reject) => {
    const listening = addAbortListener(signal, () => reject(signal.reason));
    void work.then(resolve, reject).finally(() => listening[Symbol.dispose]());
  });
}

function throttled(everyMs: number, listener: ProgressListener): ProgressListener {
  let next = 0;
  return (done, total) => {
    if (Date.now() < next) return undefined;
    next = Date.now() + everyMs;
    return listener(done, total);
  };
}

/** Brings the index up to its sources: first the text, then the vectors. */
@Injectable()
export class Reindexer {
  constructor(
    private readonly runs: RunRepository,
    private readonly chunks: ChunkRepository,
    private readonly customGuides: CustomGuideRepository,
    private readonly text: TextIndexer,
    private readonly vectors: VectorIndexer,
    private readonly embedder: Embedder,
    private readonly log: Log,
  ) {}

  @Handles(reindexGlobal)
  async handleGlobal({ scheduled }: { scheduled: boolean }, signal: AbortSignal): Promise<void> {
    if (scheduled) await this.runs.queue(BUILT_IN);
    await this.workOff(BUILT_IN, { signal });
  }

  @Handles(reindexTenant)
  async handleTenant({ tenantKey }: { tenantKey: string }, signal: AbortSignal): Promise<void> {
    await this.workOff(tenantKey, { signal });
  }

  @Handles(sweepTenants)
  async handleSweep(_payload: object, signal: AbortSignal): Promise<void> {
    for (const tenantKey of await this.tenantKeys()) await this.runNow(tenantKey, { signal });
  }

  /** The tenants that have guides, or had some. */
  async tenantKeys(): Promise<string[]> {
    const keys = new Set([...(await this.customGuides.tenantsWithGuides()), ...(await this.chunks.scopeKeys())]);
    return [...keys].filter((key) => key !== BUILT_IN);
  }

  /** Indexes one scope in this process, after any run that is under way. A failure is part of the result. */
  async runNow(tenantKey: string, options: RunOptions = {}): Promise<ReindexRun | null> {
    const { run } = await this.runs.queue(tenantKey);
    await this.workOff(tenantKey, options);
    return this.runs.of(tenantKey).get(run.key);
  }

  /** Goes on until no run is waiting, so that none depends on the process that asked for it. */
  private async workOff(tenantKey: string, { signal, onProgress }: RunOptions): Promise<void> {
    const work = async (runs: Run[], held: AbortSignal) => {
      if (runs.length === 0) return;
      const report = this.reporter(tenantKey, runs, onProgress);
      const outcome = await this.index(tenantKey, report, held).catch((error: unknown) => this.failure(error, held));
      await this.runs.update(tenantKey, runs, outcome);
    };
    while (!signal?.aborted && (await this.runs.waiting(tenantKey))) await this.runs.claim(tenantKey, work, signal);
  }

  private reporter(tenantKey: string, runs: Run[], onProgress?: ProgressListener): ProgressListener {
    const store: ProgressListener = (done, total) => this.runs.update(tenantKey, runs, { progress: done / total });
    const log: ProgressListener = (done, total) => this.log.info('Computing vectors', { done, total });
    const listeners = [throttled(STORE_PROGRESS_EVERY_MS, store), onProgress ?? throttled(LOG_PROGRESS_EVERY_MS, log)];
    return async (done, total) => {
      for (const listener of listeners) await listener(done, total);
    };
  }

  private async index(
    tenantKey: string,
    onProgress: ProgressListener,
    signal: AbortSignal,
  ): Promise<Partial<ReindexRun>> {
    const started = performance.now();
    const unsettled = await this.customGuides.of(tenantKey).find({ where: { status: { ne: 'indexed' } } });
    const { failures, ...text } = await this.text.sync(tenantKey, signal);
    for (const line of [...failures, ...text.warnings]) this.log.warn(line);

    let embedded = 0;
    let guideError: string | null = null;
    let hadModel = false;
    try {
      const space = await unlessAborted(this.embedder.load(), signal);
      hadModel = true;
      if (space) embedded = await this.vectors.sync(tenantKey, space, onProgress, signal);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      failures.push(error.message);
      // Where there is no model to be had, keywords are all the indexing that a guide can get.
      if (hadModel) guideError = error.message;
    }
    await this.customGuides.settle(tenantKey, unsettled, guideError);

    const chunks = await this.chunks.count(tenantKey);
    const summary: ReindexSummary = { ...text, chunks, embedded, duration_ms: Math.round(performance.now() - started) };
    if (failures.length > 0) return { status: 'failed', summary, error: failures.join(' ') };
    this.log[tenantKey === BUILT_IN ? 'info' : 'debug']('The knowledge base is indexed', {
      ...summary,
      warnings: undefined,
    });
    return { status: 'completed', progress: 1, summary };
  }

  private failure(error: unknown, signal: AbortSignal): Partial<ReindexRun> {
    // Left as it is, for the next process to take over.
    if (signal.aborted) return {};
    this.log.error('Indexing failed', { error });
    return { status: 'failed', error: `Indexing failed: ${describeError(error)}` };
  }
}
