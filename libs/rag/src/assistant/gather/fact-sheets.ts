import { Injectable } from '@nestjs/common';
import {
  CompanionRepository,
  compatibleSpecies,
  incompatibleSpecies,
  type PhaseWithTargets,
  SpeciesPhases,
} from '#catalog';
import type { KnownSpecies, Language } from '#knowledge';

export interface Neighbour {
  species: KnownSpecies;
  reason: Record<Language, string>;
}

/** The master data on one species. */
export interface FactSheet {
  species: KnownSpecies;
  phases: PhaseWithTargets[];
  /** The best first. Both lists are empty unless the question is about neighbours. */
  good: Neighbour[];
  bad: Neighbour[];
}

const neighbour = ({ node, edge }: { node: KnownSpecies; edge: { reason: string; reason_de: string } }): Neighbour => ({
  species: node,
  reason: { en: edge.reason, de: edge.reason_de },
});

@Injectable()
export class FactSheets {
  constructor(
    private readonly phases: SpeciesPhases,
    private readonly companions: CompanionRepository,
  ) {}

  async of(all: KnownSpecies[], withNeighbours: boolean): Promise<FactSheet[]> {
    const cycles = await this.phases.ofMany(all.map(({ key }) => key));
    const sheets = all.map(async (species) => {
      const good = withNeighbours ? await this.companions.partners(compatibleSpecies, species.key) : [];
      const bad = withNeighbours ? await this.companions.partners(incompatibleSpecies, species.key) : [];
      return {
        species,
        phases: cycles.get(species.key)?.phases ?? [],
        good: good.sort((a, b) => b.edge.score - a.edge.score).map(neighbour),
        bad: bad.map(neighbour),
      };
    });
    return Promise.all(sheets);
  }
}
