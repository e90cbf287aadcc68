import { Injectable } from '@nestjs/common';
import type { Doc } from '#storage';
import type { LifecycleInput } from '../lifecycles/lifecycle.dto.js';
import { LifecycleRepository } from '../lifecycles/lifecycle.repository.js';
import type { NutrientProfileInput, RequirementProfileInput } from '../profiles/profile.dto.js';
import { NutrientProfileRepository, RequirementProfileRepository } from '../profiles/profile.repository.js';
import type { GrowthPhaseInput } from './phase.dto.js';
import { GrowthPhaseRepository } from './phase.repository.js';

/** A target that nobody stated is null. A stated range counts before the single target beside it. */
export type PhaseWithTargets = Doc<GrowthPhaseInput> & {
  requirements: Doc<RequirementProfileInput> | null;
  nutrients: Doc<NutrientProfileInput> | null;
};

interface SpeciesCycle {
  lifecycle: Doc<LifecycleInput>;
  /** By `sequence_order`. */
  phases: PhaseWithTargets[];
}

const byPhase = <T extends { phase_key: string }>(profiles: T[]) =>
  new Map(profiles.map((profile) => [profile.phase_key, profile]));

/** Species' lifecycles with their ordered phases and targets, in four queries however many are asked for. */
@Injectable()
export class SpeciesPhases {
  constructor(
    private readonly lifecycles: LifecycleRepository,
    private readonly phases: GrowthPhaseRepository,
    private readonly requirements: RequirementProfileRepository,
    private readonly nutrients: NutrientProfileRepository,
  ) {}

  /** Null for a species without a lifecycle. */
  async of(speciesKey: string): Promise<SpeciesCycle | null> {
    return (await this.ofMany([speciesKey])).get(speciesKey) ?? null;
  }

  /** By species key. Species without a lifecycle are left out. */
  async ofMany(speciesKeys: Iterable<string | null>): Promise<Map<string, SpeciesCycle>> {
    const wanted = [...new Set(speciesKeys)].filter((key) => key !== null);
    if (wanted.length === 0) return new Map();
    const lifecycles = await this.lifecycles.find({ where: { species_key: { in: wanted } } });
    const cycles = new Map<string, SpeciesCycle>(
      lifecycles.map((lifecycle) => [lifecycle.key, { lifecycle, phases: [] }]),
    );
    const phases = await this.phases.find({
      where: { lifecycle_key: { in: [...cycles.keys()] } },
      order: ['sequence_order'],
    });
    for (const phase of await this.withTargets(phases)) cycles.get(phase.lifecycle_key)?.phases.push(phase);
    return new Map([...cycles.values()].map((cycle) => [cycle.lifecycle.species_key, cycle]));
  }

  private async withTargets(phases: Doc<GrowthPhaseInput>[]): Promise<PhaseWithTargets[]> {
    const where = { phase_key: { in: phases.map(({ key }) => key) } };
    const [requirements, nutrients] = await Promise.all([
      this.requirements.find({ where }).then(byPhase),
      this.nutrients.find({ where }).then(byPhase),
    ]);
    return phases.map((phase) => ({
      ...phase,
      requirements: requirements.get(phase.key) ?? null,
      nutrients: nutrients.get(phase.key) ?? null,
    }));
  }
}
