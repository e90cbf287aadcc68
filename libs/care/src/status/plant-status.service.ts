import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { notFound, Page } from '#http';
import { ActivePests, type PlantDoc, type PlantRecord, PlantRepository, WaitingPeriods } from '#plants';
import { ConditionsService } from '#sensors';
import { given, type Where } from '#storage';
import { CareScheduleService } from '../schedule/care-schedule.service.js';
import { SEVERITIES } from './finding.dto.js';
import { LoggedValues } from './logged-values.js';
import { PlantTargets } from './plant-targets.js';
import { statusOf } from './rules/plant-status.js';
import type { FindingFilter, PlantFindings, PlantStatus } from './status.dto.js';

/** By plant key, the ids of findings that are already open. Those clear only a margin inside their range. */
type OpenIds = ReadonlyMap<string, readonly string[]>;

const PLANTS_AT_ONCE = 500;

/** What rules make of a plant's records. The number of queries does not grow with the plants that are read at once. */
@Injectable()
export class PlantStatusService {
  constructor(
    private readonly plants: PlantRepository,
    private readonly conditions: ConditionsService,
    private readonly logged: LoggedValues,
    private readonly targets: PlantTargets,
    private readonly schedule: CareScheduleService,
    private readonly pests: ActivePests,
    private readonly waiting: WaitingPeriods,
  ) {}

  /** 404 unless the plant is the tenant's. */
  async ofPlant(tenant: ScopedTenant, plantKey: string): Promise<PlantStatus> {
    const [status] = await this.ofPlants(tenant, [plantKey]);
    if (!status) throw notFound('plant', plantKey);
    return status;
  }

  /** In the order of the keys. Keys that are not the tenant's are left out. */
  async ofPlants(tenant: ScopedTenant, plantKeys: readonly string[]): Promise<PlantStatus[]> {
    const found = await this.plants.of(tenant.key).getMany(plantKeys);
    return this.assess(
      tenant,
      plantKeys.flatMap((key) => found.get(key) ?? []),
    );
  }

  /** Every plant that has not been removed, in order of creation. */
  async *ofGarden(
    tenant: ScopedTenant,
    { open, only }: { open?: OpenIds; only?: Where<PlantRecord> },
  ): AsyncGenerator<PlantStatus> {
    for await (const plants of this.plants.growing(tenant.key, only, PLANTS_AT_ONCE)) {
      yield* await this.assess(tenant, plants, open);
    }
  }

  /** The plants that have findings, those with the most severe first. */
  async findings(
    tenant: ScopedTenant,
    { offset, limit, severity, ...place }: FindingFilter,
  ): Promise<Page<PlantFindings>> {
    const rank = (of: (typeof SEVERITIES)[number] = 'info') => SEVERITIES.indexOf(of);
    const affected: PlantFindings[] = [];
    for await (const { plant_key, plant_name, location_key, findings } of this.ofGarden(tenant, {
      only: given(place),
    })) {
      const serious = findings.filter((finding) => rank(finding.severity) >= rank(severity));
      if (serious.length > 0) affected.push({ plant_key, plant_name, location_key, findings: serious });
    }
    affected.sort((a, b) => rank(b.findings[0]?.severity) - rank(a.findings[0]?.severity));
    return Page.of(affected, { offset, limit });
  }

  private async assess(tenant: ScopedTenant, plants: PlantDoc[], open?: OpenIds): Promise<PlantStatus[]> {
    if (plants.length === 0) return [];
    const now = Date.now();
    const keys = plants.map(({ key }) => key);
    const conditions = await this.conditions.of(tenant.key, plants, now);
    const [loggedOf, targetsOf, care, pests, waiting] = await Promise.all([
      this.logged.around(tenant.key, conditions, now),
      this.targets.of(plants),
      this.schedule.nextCare(tenant, plants),
      this.pests.of(tenant.key, keys),
      this.waiting.running(tenant.key, keys),
    ]);
    return conditions.map((around) => {
      const { key } = around.plant;
      const facts = {
        ...around,
        logged: loggedOf(around),
        targets: targetsOf(around.plant),
        care: care.get(key) ?? [],
        pests: pests.get(key) ?? [],
        waiting: waiting.get(key) ?? [],
        open: open?.get(key) ?? [],
      };
      return statusOf(facts, now, tenant.timezone);
    });
  }
}
