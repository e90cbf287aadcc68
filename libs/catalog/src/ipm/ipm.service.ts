import { Inject, Injectable } from '@nestjs/common';
import { catalogResource, type CatalogScope } from '#resources';
import type { Doc } from '#storage';
import { DistinctNamesService } from '../distinct-names.js';
import { scientificNames } from '../names.js';
import { SpeciesRepository } from '../species/species.repository.js';
import {
  Disease,
  DiseaseInput,
  type DiseaseRecord,
  type Harm,
  Pest,
  PestInput,
  Treatment,
  TreatmentInput,
  type TreatmentRecord,
} from './ipm.dto.js';
import { contraindications, diseases, pests, treatments } from './ipm.repository.js';

export const pestResource = catalogResource(pests, {
  plural: 'pests',
  input: PestInput,
  output: Pest,
  update: 'partial',
  order: ['common_name'],
});
export const diseaseResource = catalogResource(diseases, {
  plural: 'diseases',
  input: DiseaseInput,
  output: Disease,
  update: 'partial',
  order: ['common_name'],
});
export const treatmentResource = catalogResource(treatments, {
  plural: 'treatments',
  input: TreatmentInput,
  output: Treatment,
  update: 'partial',
  order: ['name'],
});

async function withHosts<T extends Harm>(species: SpeciesRepository, harms: T[]) {
  const hosts = await species.getMany(harms.flatMap((harm) => harm.affected_species_keys));
  return harms.map((harm) => ({ ...harm, affected_species: scientificNames(harm.affected_species_keys, hosts) }));
}

@Injectable()
export class PestService extends DistinctNamesService(pestResource) {
  @Inject(SpeciesRepository) private readonly species: SpeciesRepository;

  override present(_scope: CatalogScope, docs: Doc<PestInput>[]): Promise<Pest[]> {
    return withHosts(this.species, docs);
  }
}

@Injectable()
export class DiseaseService extends DistinctNamesService(diseaseResource) {
  @Inject(SpeciesRepository) private readonly species: SpeciesRepository;

  override present(_scope: CatalogScope, docs: Doc<DiseaseRecord>[]): Promise<Disease[]> {
    return withHosts(this.species, docs);
  }
}

@Injectable()
export class TreatmentService extends DistinctNamesService(treatmentResource) {
  override async present(_scope: CatalogScope, docs: Doc<TreatmentRecord>[]): Promise<Treatment[]> {
    const targetPests = await this.store.global(pests).getMany(docs.flatMap((doc) => doc.pest_keys));
    const targetDiseases = await this.store.global(diseases).getMany(docs.flatMap((doc) => doc.disease_keys));
    const pairs = await this.store.global(contraindications).find();
    return docs.map((doc) => ({
      ...doc,
      effective_against: [
        ...scientificNames(doc.pest_keys, targetPests),
        ...scientificNames(doc.disease_keys, targetDiseases),
      ],
      contraindicated_keys: pairs
        .filter(({ from_key, to_key }) => from_key === doc.key || to_key === doc.key)
        .map(({ from_key, to_key }) => (from_key === doc.key ? to_key : from_key)),
    }));
  }
}
