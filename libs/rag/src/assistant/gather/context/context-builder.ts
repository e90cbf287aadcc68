import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { type Finding, type PlantStatus, PlantStatusService } from '#care';
import { CultivarRepository, SpeciesRepository } from '#catalog';
import { plantLabel } from '#plants';
import type { AssistantContext } from './context.dto.js';
import { PersonalRecords } from './personal-records.js';
import type { FoundPlants } from './plant-finder.js';
import { RecentCare } from './recent-care.js';

export interface BuiltContext {
  context: AssistantContext;
  statuses: PlantStatus[];
  /** What several plants share, such as their tent's climate, is listed once. */
  findings: Finding[];
}

/** Reads levels 3 and 4 for some plants, in a number of queries that does not depend on how many they are. */
@Injectable()
export class ContextBuilder {
  constructor(
    private readonly status: PlantStatusService,
    private readonly species: SpeciesRepository,
    private readonly cultivars: CultivarRepository,
    private readonly recentCare: RecentCare,
    private readonly personal: PersonalRecords,
  ) {}

  async build(scope: Scope, { plants, runs }: FoundPlants): Promise<BuiltContext> {
    const keys = plants.map(({ key }) => key);
    const [statuses, species, cultivars, careOf, personal] = await Promise.all([
      this.status.ofPlants(scope.tenant, keys),
      this.species.getMany(plants.map(({ species_key }) => species_key)),
      this.cultivars.getMany(plants.map(({ cultivar_key }) => cultivar_key)),
      this.recentCare.of(scope.tenant.key, keys),
      this.personal.of(scope, keys),
    ]);
    const described = plants.flatMap((plant) => {
      const status = statuses.find(({ plant_key }) => plant_key === plant.key);
      if (!status) return [];
      return {
        key: plant.key,
        name: plantLabel(plant),
        species: species.get(plant.species_key ?? '')?.scientific_name ?? null,
        cultivar: cultivars.get(plant.cultivar_key ?? '')?.name ?? null,
        substrate: plant.substrate_type_override,
        run_key: plant.run_key,
        phase: status.phase,
        days_in_phase: status.days_in_phase,
        measurements: status.measurements,
        active_pests: status.findings.flatMap(({ code, subject }) =>
          code === 'active_pest' && subject ? subject : [],
        ),
        ...careOf(plant.key),
      };
    });
    const findings = new Map(
      statuses.flatMap((status) => status.findings).map((finding) => [finding.message, finding]),
    );
    return { context: { tenant: { runs, plants: described }, personal }, statuses, findings: [...findings.values()] };
  }
}
