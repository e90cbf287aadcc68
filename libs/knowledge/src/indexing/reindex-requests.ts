import { Injectable } from '@nestjs/common';
import { Jobs } from '#jobs';
import { BUILT_IN } from '#storage';
import type { ReindexRun, ReindexTicket } from './reindex.dto.js';
import { reindexGlobal, reindexTenant, sweepTenants } from './reindex.jobs.js';
import { RunRepository } from './run.repository.js';

/** Asks for a scope to be indexed: the global knowledge (`BUILT_IN`), or one tenant's guides. */
@Injectable()
export class ReindexRequests {
  constructor(
    private readonly runs: RunRepository,
    private readonly jobs: Jobs,
  ) {}

  /** Answers 503 when the queue is down. */
  async request(tenantKey: string): Promise<ReindexTicket> {
    const { run, isNew } = await this.runs.queue(tenantKey);
    try {
      await this.send('enqueue', tenantKey);
    } catch (error) {
      if (isNew)
        await this.runs.store.commit([this.runs.of(tenantKey).removeWhere({ key: run.key, status: 'queued' })]);
      throw error;
    }
    if (tenantKey === BUILT_IN) await this.jobs.nudge(sweepTenants, {});
    return { job_id: run.key };
  }

  /** After a change to a source. Should the queue be down, the run waits for it to come back. */
  async nudge(tenantKey: string): Promise<void> {
    const { isNew } = await this.runs.queue(tenantKey);
    if (isNew || tenantKey !== BUILT_IN) await this.send('nudge', tenantKey);
  }

  async find(tenantKey: string, jobId: string): Promise<ReindexRun> {
    return this.runs.asItStands(await this.runs.of(tenantKey).require(jobId));
  }

  private send(how: 'enqueue' | 'nudge', tenantKey: string): Promise<void> {
    return tenantKey === BUILT_IN
      ? this.jobs[how](reindexGlobal, { scheduled: false })
      : this.jobs[how](reindexTenant, { tenantKey });
  }
}
