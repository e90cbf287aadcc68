import { Inject, Injectable } from '@nestjs/common';
import { catalogResource, type CatalogScope } from '#resources';
import type { Doc } from '#storage';
import { DistinctNamesService } from '../distinct-names.js';
import { SpeciesRepository } from '../species/species.repository.js';
import { Family, FamilyInput, type RotationSuccessor } from './family.dto.js';
import { families, RotationRepository } from './family.repository.js';

export const familyResource = catalogResource(families, {
  plural: 'botanical families',
  input: FamilyInput,
  output: Family,
  order: ['name'],
});

@Injectable()
export class FamilyService extends DistinctNamesService(familyResource) {
  @Inject(SpeciesRepository) private readonly species: SpeciesRepository;
  @Inject(RotationRepository) private readonly rotations: RotationRepository;

  override async present(_scope: CatalogScope, docs: Doc<FamilyInput>[]): Promise<Family[]> {
    const counts = new Map<string | null, number>();
    for (const { family_key } of await this.species.find({
      where: { family_key: { in: docs.map(({ key }) => key) } },
    })) {
      counts.set(family_key, (counts.get(family_key) ?? 0) + 1);
    }
    return docs.map((family) => ({ ...family, species_count: counts.get(family.key) ?? 0 }));
  }

  async successors(scope: CatalogScope, key: string): Promise<RotationSuccessor[]> {
    await this.find(scope, key);
    return (await this.rotations.outbound(key))
      .map(({ edge, node }) => ({ ...edge, family_key: node.key, name: node.name }))
      .sort((a, b) => b.benefit_score - a.benefit_score || a.name.localeCompare(b.name));
  }
}
