import { Inject, Injectable } from '@nestjs/common';
import { Page } from '#http';
import { catalogResource, type CatalogScope } from '#resources';
import type { Doc } from '#storage';
import { DistinctNamesService } from '../distinct-names.js';
import { FamilyRepository } from '../families/family.repository.js';
import { searchSpecies, unitedNames } from './species-names.js';
import { Species, SpeciesInput, type SpeciesList, type SpeciesQuery } from './species.dto.js';
import { species } from './species.repository.js';

export const speciesResource = catalogResource(species, {
  plural: 'species',
  input: SpeciesInput,
  output: Species,
  order: ['scientific_name'],
  operations: ['get', 'create', 'update', 'remove'],
});

@Injectable()
export class SpeciesService extends DistinctNamesService(speciesResource) {
  @Inject(FamilyRepository) private readonly families: FamilyRepository;

  async search(scope: CatalogScope, { q, ...paging }: SpeciesQuery): Promise<SpeciesList> {
    const { order } = speciesResource;
    const records = this.records(scope);
    const { items, total } =
      q === null
        ? await records.page(paging, { order })
        : Page.of(searchSpecies(await records.find({ order }), q), paging);
    return { items: await this.present(scope, items), total, ...paging };
  }

  override async present(_scope: CatalogScope, docs: Doc<SpeciesInput>[]): Promise<Species[]> {
    const families = await this.families.getMany(docs.map(({ family_key }) => family_key));
    return docs.map((doc) => ({
      ...doc,
      family_name: families.get(doc.family_key ?? '')?.name ?? doc.unlisted_family,
    }));
  }

  protected override build(_scope: CatalogScope, input: SpeciesInput, current: SpeciesInput | null): SpeciesInput {
    return { ...input, ...unitedNames(input, current) };
  }
}
