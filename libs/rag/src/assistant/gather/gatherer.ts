import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import {
  type Hit,
  KnowledgeSearch,
  type KnownSpecies,
  type Lookup,
  type Mention,
  type PlantNames,
  type SearchMethod,
  type SearchResult,
} from '#knowledge';
import type { PlantDoc } from '#plants';
import { FactWording } from '../compose/facts.js';
import { Phrasing, type Statement } from '../compose/phrasing.js';
import type { Guarded } from '../guard/guard.js';
import type { Intent } from '../understand/intent.js';
import { FACT_KINDS, isAmong } from '../understand/kinds.js';
import type { BuiltContext } from './context/context-builder.js';
import { type FactSheet, FactSheets } from './fact-sheets.js';
import { type ObservedPlant, ObservedPlants, statedPlant } from './observed-plants.js';
import { GardenRecords } from './records/garden-records.js';

const MAX_SPECIES = 3;
/** More hits are fetched than used, since those on other plants drop out. */
const HITS = 20;

/** All that is known around a question. */
export interface Surroundings {
  names: PlantNames;
  lookup: Lookup;
  /** Uses only sources in this language. */
  onlyIn?: string | null;
  method?: SearchMethod;
  /** `keyed` are the plants of the request's plant or run key. */
  garden?: { scope: Scope; keyed: PlantDoc[]; plants: PlantDoc[]; built: BuiltContext };
}

/** Everything that an answer can be made from. */
export interface Gathered extends SearchResult, Pick<Surroundings, 'names' | 'lookup'> {
  /** The species that the question is about, where its names leave no doubt. */
  sheets: FactSheet[];
  phase: string | null;
  /** What the master data says to a question for a fact, and the basic care of these species. */
  facts: Statement[];
  basicCare: Statement[];
  /** The plants in context that the question is about. */
  observed: ObservedPlant[];
  /** The answer to a question about the garden's records; empty for any other. */
  records: Statement[];
  /** The guides on the first finding of the one plant that such a question is about. */
  advice?: Hit;
}

/** The one species that a name stands for. A genus, a group and an unknown plant have no facts of their own. */
function speciesOf({ match, species, taxa, group }: Mention): KnownSpecies[] {
  const isSpecies = match !== 'unknown' && !group && taxa[0]?.includes(' ');
  return isSpecies ? species.slice(0, 1) : [];
}

/** The third stage: passages, master data, findings and the garden's records. */
@Injectable()
export class Gatherer {
  constructor(
    private readonly knowledge: KnowledgeSearch,
    private readonly factSheets: FactSheets,
    private readonly observedPlants: ObservedPlants,
    private readonly gardenRecords: GardenRecords,
  ) {}

  async gather(intent: Intent, guarded: Guarded, around: Surroundings): Promise<Gathered> {
    const { names, lookup, garden, method } = around;
    const { kind, subjects, language, writtenIn, wordings, embedded, cues } = intent;
    const words = new Phrasing(language);
    const species = [...new Set(subjects.flatMap(speciesOf))].slice(0, MAX_SPECIES);
    const sheets = await this.factSheets.of(species, kind === 'neighbours');
    const recorded = await this.recordedPlants(intent, around);
    const phase = intent.phase ?? recorded[0]?.phase?.name ?? null;
    const isStated =
      Object.keys(cues.readings).length > 0 && recorded.every(({ measurements }) => measurements.length === 0);
    const observed = sheets[0] && isStated ? [statedPlant(sheets[0], phase, cues.readings), ...recorded] : recorded;

    const filter = { language: around.onlyIn, withoutSpeciesFacts: true };
    const request = { tenantKey: garden?.scope.tenant.key, filter, language, plants: subjects, phase, limit: HITS };
    const found = await this.knowledge.search({ ...request, wordings, writtenIn, embedded, method });
    const told =
      garden && !guarded.concern ? await this.gardenRecords.answer(intent, { ...garden, names, lookup, words }) : null;
    const onFinding = told?.problem
      ? await this.knowledge.search({
          ...request,
          wordings: [{ text: told.problem, weight: 1 }],
          writtenIn: language,
          method,
        })
      : null;
    const facts = new FactWording(words, lookup, garden?.scope.tenant.hemisphere === 'south');
    return {
      ...found,
      names,
      lookup,
      sheets,
      phase,
      facts: isAmong(FACT_KINDS, kind) ? facts.statements(kind, sheets, phase) : [],
      basicCare: facts.statements('care', sheets, null),
      observed,
      records: told?.statements ?? [],
      advice: onFinding?.hits.find(
        ({ relation, coverage, source_type }) =>
          relation !== 'other' && coverage >= 0.5 && source_type !== 'master_data',
      ),
    };
  }

  private async recordedPlants(
    { subjects, ownPlants, language }: Intent,
    { garden, names }: Surroundings,
  ): Promise<ObservedPlant[]> {
    if (!garden) return [];
    const { context, statuses } = garden.built;
    const isMeant = (plant: PlantDoc) =>
      ownPlants.some(({ key }) => key === plant.key) ||
      subjects.some(
        ({ name, match, species }) =>
          name === plant.plant_name || (match !== 'unknown' && species.some(({ key }) => key === plant.species_key)),
      );
    const cultivarOf = (plant: PlantDoc) =>
      context.tenant.plants.find(({ key }) => key === plant.key)?.cultivar ?? null;
    return this.observedPlants.of(
      garden.plants.filter(isMeant),
      statuses,
      { names, language },
      (plant) => plant.plant_name || cultivarOf(plant),
    );
  }
}
