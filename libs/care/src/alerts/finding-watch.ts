import { Injectable } from '@nestjs/common';
import type { Scope, ScopedTenant } from '#access';
import { defineJob, Handles, Jobs } from '#jobs';
import { PlantHooks, PlantRepository } from '#plants';
import { HOUR_MS, ReadingEvents } from '#sensors';
import { DocumentStore, Leases, retryOnConflict } from '#storage';
import { deliverMessages } from '../deliveries/courier.js';
import { EVERY_MINUTE, TenantRounds } from '../sweeps/tenant-rounds.js';
import { FindingCheckRepository, findingChecks } from './finding-check.repository.js';
import { FindingNotifier } from './finding-notifier.js';

const checkGarden = defineJob<{ tenantKey: string }>('findings.check');
const checkDueGardens = defineJob<object>('findings.sweep', EVERY_MINUTE);

const PLANT_EVENTS = [
  'created',
  'changed',
  'phaseChanged',
  'removed',
  'watered',
  'fed',
  'inspected',
  'treated',
  'tankFilled',
  'retracted',
] as const;

/** A garden up to this size is checked at once. A larger one rests between checks, the longer the larger it is. */
const QUICK_PLANTS = 100;
const REST_MS_PER_PLANT = 100;

/** Decides when a garden's findings are looked at: after anything that can change them, and as time passes. */
@Injectable()
export class FindingWatch {
  constructor(
    private readonly store: DocumentStore,
    private readonly checks: FindingCheckRepository,
    private readonly plants: PlantRepository,
    private readonly notifier: FindingNotifier,
    private readonly rounds: TenantRounds,
    private readonly leases: Leases,
    private readonly jobs: Jobs,
    readings: ReadingEvents,
    hooks: PlantHooks,
  ) {
    for (const event of PLANT_EVENTS) {
      hooks.on(event, ({ tenant }: Scope) => [checks.request(tenant.key)]);
    }
    readings.onArrival(async (tenantKey) => {
      await store.commit([checks.request(tenantKey)]);
      await jobs.nudge(checkGarden, { tenantKey });
    });
  }

  @Handles(checkGarden)
  afterReadings({ tenantKey }: { tenantKey: string }): Promise<void> {
    return this.rounds.visit(tenantKey, (tenant) => this.checkIfQuick(tenant));
  }

  @Handles(checkDueGardens)
  sweep(_payload: object, signal: AbortSignal): Promise<void> {
    return this.rounds.withDue(findingChecks, 'due_at', signal, (tenant) => this.check(tenant));
  }

  async checkIfQuick(tenant: ScopedTenant): Promise<void> {
    if (!(await this.isRequested(tenant))) return;
    const beyond = await this.plants
      .of(tenant.key)
      .find({ where: { removed_on: null }, offset: QUICK_PLANTS, limit: 1 });
    if (beyond.length === 0) await this.check(tenant);
  }

  private async isRequested(tenant: ScopedTenant): Promise<boolean> {
    return (await this.checks.of(tenant.key).first({ due_at: { lte: new Date().toISOString() } }, ['due_at'])) !== null;
  }

  private check(tenant: ScopedTenant): Promise<void> {
    const records = this.checks.of(tenant.key);
    return this.leases.hold(`findings.${tenant.key}`, async () => {
      if (!(await this.isRequested(tenant))) return;
      // Only the requests that are there now are answered: a later one may be for a reading that this check misses.
      const requests = await records.find();
      const answered = records.removeWhere({ key: { in: requests.map(({ key }) => key) } });
      const last = requests.find(({ routine }) => routine);
      const rested = last ? Date.parse(last.created_at) + (await this.restMs(tenant)) : 0;
      if (last && rested > Date.now()) {
        const others = requests.filter((request) => request !== last).map(({ key }) => key);
        await records.save(
          records.update(last, { due_at: new Date(rested).toISOString() }),
          records.removeWhere({ key: { in: others } }),
        );
        return;
      }
      const { started, active } = await retryOnConflict(() => this.notifier.compare(tenant));
      const at = Date.now() + (active ? HOUR_MS : 24 * HOUR_MS);
      await this.store.commit([answered, this.checks.request(tenant.key, { at, routine: true })]);
      if (started > 0) await this.jobs.nudge(deliverMessages, {});
    });
  }

  private async restMs(tenant: ScopedTenant): Promise<number> {
    const size = await this.plants.of(tenant.key).count({ removed_on: null });
    return size > QUICK_PLANTS ? Math.min(size * REST_MS_PER_PLANT, HOUR_MS) : 0;
  }
}
