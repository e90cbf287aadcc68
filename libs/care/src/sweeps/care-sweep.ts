import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { MasterData } from '#catalog';
import { localDate } from '#http';
import { defineJob, Handles } from '#jobs';
import { PlantRepository } from '#plants';
import { DocumentStore, globalCollection, type Records, retryOnConflict } from '#storage';
import { tenants } from '#tenants';
import type { GeneratedTasks } from '../tasks/task.dto.js';
import { tasks } from '../tasks/task.repository.js';
import { CareLoader, settled } from '../upkeep/care-loader.js';
import { TenantRounds } from './tenant-rounds.js';

interface CareReview {
  basis: string;
}

/** By tenant key, what its care was last reviewed for. */
export const careReviews = globalCollection<CareReview>('care_reviews', {
  noun: 'care review',
  prefix: 'review',
  transient: true,
});

const reviewCare = defineJob<object>('care.review', { schedules: [{ cron: '*/5 * * * *', payload: {} }], atStart: {} });

/** Besides events and master data, only these move a due date. */
const basisOf = ({ timezone, hemisphere }: ScopedTenant) =>
  `${localDate(timezone).slice(0, 7)} ${timezone} ${hemisphere}`;

/** The net under the hooks. It reads a garden's plants only when its basis has changed, so about once a month. */
@Injectable()
export class CareSweep {
  private readonly reviews: Records<CareReview>;

  constructor(
    private readonly store: DocumentStore,
    private readonly plants: PlantRepository,
    private readonly loader: CareLoader,
    private readonly rounds: TenantRounds,
    masterData: MasterData,
  ) {
    this.reviews = store.global(careReviews);
    masterData.onChange(() => store.commit([this.reviews.removeWhere({})]));
  }

  @Handles(reviewCare)
  async reviewOutdated(_payload: object, signal: AbortSignal): Promise<void> {
    const reviewed = new Map((await this.reviews.find()).map(({ key, basis }) => [key, basis]));
    for await (const tenant of this.store.scan(tenants)) {
      const { key } = tenant;
      const basis = basisOf(tenant);
      const isCurrent = reviewed.get(key) === basis;
      reviewed.delete(key);
      if (isCurrent) continue;
      await this.rounds.visit(key, async () => {
        await this.review(tenant, signal);
        if (signal.aborted) return;
        await retryOnConflict(() =>
          this.store.commit([this.reviews.removeWhere({ key }), this.reviews.insert({ basis }, key)]),
        );
      });
      if (signal.aborted) return;
    }
    // What is left belongs to tenants that have been deleted.
    if (reviewed.size > 0) await this.store.commit([this.reviews.removeWhere({ key: { in: [...reviewed.keys()] } })]);
  }

  /** Gives every plant its profile and its care tasks. */
  async review(tenant: ScopedTenant, signal?: AbortSignal): Promise<GeneratedTasks> {
    let created = 0;
    for await (const batch of this.plants.growing(tenant.key)) {
      if (signal?.aborted) break;
      created += await retryOnConflict(async () => {
        const writes = settled(
          await this.loader.forKeys(
            tenant,
            batch.map(({ key }) => key),
          ),
        );
        await this.store.commit(writes);
        return writes.filter(({ op, collection }) => op === 'insert' && collection === tasks).length;
      });
    }
    return { created };
  }
}
