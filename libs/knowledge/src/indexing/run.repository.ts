import { Injectable } from '@nestjs/common';
import { type Doc, DocumentStore, Leases, retryOnConflict, tenantCollection, TenantRepository } from '#storage';
import type { ReindexRun } from './reindex.dto.js';

/** Runs on the global knowledge belong to `BUILT_IN`. */
export const reindexRuns = tenantCollection<ReindexRun>('reindex_runs', {
  noun: 're-index job',
  prefix: 'job',
  indexes: [{ fields: ['status'] }],
  transient: true,
});

export type Run = Doc<ReindexRun>;

const KEPT_RUNS = 50;
const QUEUED: ReindexRun = { status: 'queued', progress: 0, summary: null, error: null };
const INTERRUPTED = { status: 'failed', error: 'Indexing was interrupted before it was complete.' } as const;

const leaseOf = (tenantKey: string) => `knowledge-run:${tenantKey}`;

/** Runs are stored, since the one who asks and the one who works may be different processes. */
@Injectable()
export class RunRepository extends TenantRepository(reindexRuns) {
  constructor(
    store: DocumentStore,
    private readonly leases: Leases,
  ) {
    super(store);
  }

  waiting(tenantKey: string): Promise<Run | null> {
    return this.of(tenantKey).first({ status: 'queued' });
  }

  /** A run that is still waiting will see every change made so far, so it is shared. */
  async queue(tenantKey: string): Promise<{ run: Run; isNew: boolean }> {
    const runs = this.of(tenantKey);
    const waiting = await this.waiting(tenantKey);
    return { run: waiting ?? (await runs.save(runs.insert(QUEUED))), isNew: !waiting };
  }

  /** Gives `work` the scope's waiting runs, as the only one in any process that works on this scope. */
  claim<R>(
    tenantKey: string,
    work: (runs: Run[], signal: AbortSignal) => Promise<R>,
    signal?: AbortSignal,
  ): Promise<R> {
    const runs = this.of(tenantKey);
    const claimAll = async (held: AbortSignal) => {
      const [old] = await runs.find({ order: ['-key'], offset: KEPT_RUNS, limit: 1 });
      if (old) await this.store.commit([runs.removeWhere({ key: { lte: old.key }, status: { ne: 'queued' } })]);
      // Whoever was working on a run that still counts as running has let go of the lease, so it is taken over.
      const waiting = await runs.find({ where: { status: { in: ['queued', 'running'] } } });
      await this.update(tenantKey, waiting, { status: 'running' });
      return work(waiting, held);
    };
    return this.leases.hold(leaseOf(tenantKey), claimAll, signal);
  }

  update(tenantKey: string, changed: Run[], changes: Partial<ReindexRun>): Promise<void> {
    const runs = this.of(tenantKey);
    return retryOnConflict(async () => {
      const current = await runs.getMany(changed.map(({ key }) => key));
      await this.store.commit([...current.values()].map((run) => runs.update(run, changes)));
    });
  }

  /** A run whose process has ended shows as interrupted until another one takes it over. */
  async asItStands(run: Run): Promise<Run> {
    if (run.status !== 'running' || (await this.leases.isHeld(leaseOf(run.tenant_key)))) return run;
    const current = await this.of(run.tenant_key).require(run.key);
    return current.status === 'running' ? { ...current, ...INTERRUPTED } : current;
  }
}
