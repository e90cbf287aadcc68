import { Injectable } from '@nestjs/common';
import * as catalog from '#catalog';
import { grouped } from '#plants';
import { type Doc, DocumentStore, type GlobalCollection, type Link } from '#storage';
import { digest, type Passage } from '../chunks/passage.js';
import { paced } from '../indexing/paced.js';
import type { Source } from '../indexing/source.js';
import { describeHarm, describeTreatment } from './protection-descriptions.js';
import { inBothLanguages } from './record-text.js';
import { describeSpecies, type Neighbour, type SpeciesRecords } from './species-descriptions.js';

async function readCatalog(store: DocumentStore) {
  const all = async <T>(collection: GlobalCollection<T>): Promise<Map<string, Doc<T>>> => {
    const records = new Map<string, Doc<T>>();
    for await (const doc of paced(await store.global(collection).find())) records.set(doc.key, doc);
    return records;
  };
  return {
    species: await all(catalog.species),
    families: await all(catalog.families),
    cultivars: await all(catalog.cultivars),
    lifecycles: await all(catalog.lifecycles),
    phases: await all(catalog.growthPhases),
    climates: await all(catalog.requirementProfiles),
    feedings: await all(catalog.nutrientProfiles),
    good: await all(catalog.compatibleSpecies),
    bad: await all(catalog.incompatibleSpecies),
    pests: await all(catalog.pests),
    diseases: await all(catalog.diseases),
    treatments: await all(catalog.treatments),
  };
}

type Catalog = Awaited<ReturnType<typeof readCatalog>>;

const by = <T>(records: Map<string, T>, keyOf: (record: T) => string) => grouped([...records.values()], keyOf);
const pick = <T>(records: Map<string, T>, keys: string[]): T[] => keys.flatMap((key) => records.get(key) ?? []);

function speciesRecords(data: Catalog): SpeciesRecords[] {
  const lifecycles = by(data.lifecycles, ({ species_key }) => species_key);
  const phases = by(data.phases, ({ lifecycle_key }) => lifecycle_key);
  const climates = by(data.climates, ({ phase_key }) => phase_key);
  const feedings = by(data.feedings, ({ phase_key }) => phase_key);
  const cultivars = by(data.cultivars, ({ species_key }) => species_key);
  const neighbours = (pairs: Map<string, Link & Omit<Neighbour, 'species'>>, key: string): Neighbour[] =>
    [...pairs.values()]
      .filter(({ from_key, to_key }) => from_key === key || to_key === key)
      .flatMap((pair) =>
        pick(data.species, [pair.from_key === key ? pair.to_key : pair.from_key]).map((species) => ({
          ...pair,
          species,
        })),
      );
  return [...data.species.values()].map((species) => ({
    species,
    family: data.families.get(species.family_key ?? '')?.name ?? species.unlisted_family,
    phases: (phases.get(lifecycles.get(species.key)?.[0]?.key ?? '') ?? [])
      .toSorted((a, b) => a.sequence_order - b.sequence_order)
      .map((phase) => ({ phase, climate: climates.get(phase.key)?.[0], feeding: feedings.get(phase.key)?.[0] })),
    cultivars: cultivars.get(species.key) ?? [],
    good: neighbours(data.good, species.key),
    bad: neighbours(data.bad, species.key),
  }));
}

function protectionPassages({ species, pests, diseases, treatments }: Catalog): Passage[] {
  const allTreatments = [...treatments.values()];
  const harms = [
    ...[...pests.values()].map((harm) => ({ kind: 'pest' as const, harm })),
    ...[...diseases.values()].map((harm) => ({ kind: 'disease' as const, harm })),
  ].map(({ kind, harm }) => ({
    kind,
    harm,
    hosts: pick(species, harm.affected_species_keys),
    treatments: allTreatments.filter((treatment) => treatment[`${kind}_keys`].includes(harm.key)),
  }));
  return inBothLanguages((text) => [
    ...harms.map((records) => describeHarm(records, text)),
    ...allTreatments.map((treatment) =>
      describeTreatment(
        treatment,
        [...pick(pests, treatment.pest_keys), ...pick(diseases, treatment.disease_keys)],
        text,
      ),
    ),
  ]);
}

async function passagesOf(data: Catalog): Promise<Passage[]> {
  const passages = protectionPassages(data);
  for await (const records of paced(speciesRecords(data))) {
    passages.push(...inBothLanguages((text) => describeSpecies(records, text)));
  }
  return passages;
}

/** The shared catalogues as readable passages, in English and German. */
@Injectable()
export class MasterDataSource {
  constructor(private readonly store: DocumentStore) {}

  async read(): Promise<Source> {
    const data = await readCatalog(this.store);
    const revisions = Object.values(data).flatMap((records: Map<string, Doc>) =>
      [...records.values()].map(({ rev }) => rev),
    );
    return {
      origin: 'master-data',
      label: 'The master data',
      isFile: false,
      fingerprint: digest(revisions.join()),
      passages: () => passagesOf(data),
    };
  }
}
