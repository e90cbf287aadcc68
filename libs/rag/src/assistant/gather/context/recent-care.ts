import { Injectable } from '@nestjs/common';
import { FertilizerRepository, TreatmentRepository } from '#catalog';
import { FeedingEventRepository, TreatmentApplicationRepository } from '#plants';
import { DAY_MS } from '#sensors';
import type { ContextPlant } from './context.dto.js';

const PER_PLANT = 3;
const TREATMENT_MEMORY_MS = 30 * DAY_MS;

type Care = Pick<ContextPlant, 'last_feedings' | 'recent_treatments'>;

/** Feedings and treatments without their notes, which are personal. */
@Injectable()
export class RecentCare {
  constructor(
    private readonly feedings: FeedingEventRepository,
    private readonly applications: TreatmentApplicationRepository,
    private readonly fertilizers: FertilizerRepository,
    private readonly treatments: TreatmentRepository,
  ) {}

  /** Gives a look-up by plant key. */
  async of(tenantKey: string, plantKeys: string[]): Promise<(plantKey: string) => Care> {
    const where = { plant_key: { in: plantKeys } };
    const limit = PER_PLANT * plantKeys.length;
    const since = new Date(Date.now() - TREATMENT_MEMORY_MS).toISOString();
    const [feedings, applications] = await Promise.all([
      this.feedings.of(tenantKey).find({ where, order: ['-timestamp'], limit }),
      this.applications
        .of(tenantKey)
        .find({ where: { ...where, applied_at: { gte: since } }, order: ['-applied_at'], limit }),
    ]);
    const [fertilizers, treatments] = await Promise.all([
      this.fertilizers
        .of(tenantKey)
        .getMany(feedings.flatMap((feeding) => feeding.fertilizers_used.map((used) => used.fertilizer_key))),
      this.treatments.getMany(applications.map(({ treatment_key }) => treatment_key)),
    ]);
    return (plantKey) => {
      const latest = <T extends { plant_key: string }>(records: T[]) =>
        records.filter(({ plant_key }) => plant_key === plantKey).slice(0, PER_PLANT);
      return {
        last_feedings: latest(feedings).map(({ timestamp, volume_applied_liters, fertilizers_used }) => ({
          timestamp,
          volume_applied_liters,
          products: fertilizers_used.map(({ fertilizer_key, ml_applied }) => ({
            name: fertilizers.get(fertilizer_key)?.product_name ?? fertilizer_key,
            ml_applied,
          })),
        })),
        recent_treatments: latest(applications).map(({ treatment_key, applied_at }) => ({
          name: treatments.get(treatment_key)?.name ?? treatment_key,
          applied_at,
        })),
      };
    };
  }
}
