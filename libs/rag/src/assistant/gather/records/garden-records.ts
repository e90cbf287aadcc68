import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type PlantDoc, PlantRepository } from '#plants';
import type { Where } from '#storage';
import { tidy } from '../../compose/phrasing.js';
import type { Intent } from '../../understand/intent.js';
import { isAmong, oddsOf, RECORD_KINDS, type RecordKind } from '../../understand/kinds.js';
import { CollectionReader } from './collection-reader.js';
import { HistoryReader } from './history-reader.js';
import { firstPlants, type RecordAnswer, type RecordQuery } from './record-query.js';
import { StateReader } from './state-reader.js';

const PLANTS_AT_ONCE = 200;
/** The probability from which a question counts as one about records, and the most unusual words that it may have. */
const ABOUT_RECORDS = { probability: 0.4, specifics: 1, surely: 0.6, withoutPlants: 0.75 };
/** Without a plant's name, these are about the whole garden even on one plant's page. */
const ABOUT_GARDEN: RecordKind[] = ['inventory', 'own_toxic'];

type Garden = Pick<RecordQuery, 'scope' | 'names' | 'lookup' | 'words'> & { keyed: PlantDoc[] };

function kindOf({ kind, odds, specifics, subjects, placeKeys, ownPlants, isBare }: Intent): RecordKind | null {
  // With a plant to look at, "it looks sad" is answered by its records.
  if (kind === 'vague' && subjects.length > 0 && specifics.length === 0) return 'trouble';
  if (isBare && ownPlants.length > 0 && odds[kind] < ABOUT_RECORDS.probability) return 'trouble';
  if (!isAmong(RECORD_KINDS, kind) || oddsOf(RECORD_KINDS, odds) < ABOUT_RECORDS.probability) return null;
  const allowed = ABOUT_RECORDS.specifics + Math.min(placeKeys.length, 2);
  return specifics.length <= allowed || oddsOf(RECORD_KINDS, odds) >= ABOUT_RECORDS.surely ? kind : null;
}

/** Answers questions about a garden's own records, each by a query of its own. */
@Injectable()
export class GardenRecords {
  private readonly readers: Record<RecordKind, (query: RecordQuery) => Promise<RecordAnswer>>;

  constructor(
    private readonly plants: PlantRepository,
    collection: CollectionReader,
    state: StateReader,
    history: HistoryReader,
  ) {
    this.readers = {
      inventory: (query) => collection.inventory(query),
      whereabouts: (query) => collection.inventory(query),
      own_toxic: (query) => collection.toxic(query),
      age: (query) => collection.age(query),
      due: (query) => state.due(query),
      trouble: (query) => state.trouble(query),
      reading: (query) => state.readings(query),
      last_care: (query) => history.lastCare(query),
      yield: (query) => history.harvests(query),
      diary: (query) => history.lastNote(query),
    };
  }

  /** Null for any other question. */
  async answer(intent: Intent, garden: Garden): Promise<RecordAnswer | null> {
    const kind = kindOf(intent);
    if (!kind) return null;
    const { words } = garden;
    const query = { ...garden, intent, ...this.choice(kind, intent, garden) };
    const isOnePlace = intent.cues.room !== null && intent.placeKeys.length === 0 && query.chosenBy === 'garden';
    if (isOnePlace) return { statements: [words.state('records.no_place', { name: intent.cues.room ?? '' })] };
    const [stranger] = query.chosenBy === 'garden' && !intent.cues.whole_garden ? intent.strangeWords : [];
    if (stranger) return { statements: [words.state('records.no_name', { name: tidy(stranger) })] };
    // A harvest outlasts its plant, and a place has readings without any.
    const needsPlants = kind !== 'yield' && (query.chosenBy === 'plant' || (kind !== 'reading' && kind !== 'due'));
    if (!needsPlants || (await firstPlants(query)).length > 0) return this.readers[kind](query);
    // "Where can I buy yew?" is about no record, and only a clear question is told that there is none.
    if (oddsOf(RECORD_KINDS, intent.odds) < ABOUT_RECORDS.withoutPlants) return null;
    const names = words.list(intent.plants.map(({ name }) => words.say('quoted', { text: tidy(name) })));
    return {
      statements: [
        words.state('records.no_plants', { chosenBy: query.chosenBy, names, isThere: intent.placeKeys.length > 0 }),
      ],
    };
  }

  private choice(
    kind: RecordKind,
    intent: Intent,
    { scope, names, keyed }: Garden,
  ): Pick<RecordQuery, 'plants' | 'chosenBy'> {
    const { ownPlants, placeKeys, cues } = intent;
    const named = intent.plants.filter(({ name }) => ownPlants.every(({ plant_name }) => plant_name !== name));
    const meansKeyed = !ABOUT_GARDEN.includes(kind) && !cues.whole_garden && placeKeys.length === 0;
    const chosen = intent.plants.length > 0 ? ownPlants : meansKeyed ? keyed : [];
    const isNamed = ({ plant_name, species_key }: PlantDoc) => {
      const own = names.identify(plant_name ?? '', species_key);
      return named.some(({ match, species, taxa }) =>
        match === 'unknown' || own.match === 'unknown'
          ? taxa.some((taxon) => own.taxa.includes(taxon))
          : species.some((each) => own.species.includes(each)),
      );
    };
    const where: Where<PlantDoc> = {
      ...(placeKeys.length > 0 && chosen.length === 0 && { location_key: { in: placeKeys } }),
      ...(chosen.length > 0 && named.length === 0 && { key: { in: chosen.map(({ key }) => key) } }),
    };
    const isChosen = (plant: PlantDoc) =>
      named.length === 0 || isNamed(plant) || chosen.some(({ key }) => key === plant.key);
    const records = this.plants.of(scope.tenant.key);
    async function* plants({ withRemoved } = { withRemoved: false }) {
      for (let after: string | undefined = ''; after !== undefined; await nextTurn()) {
        const key = { ...(where.key as object), gt: after };
        const batch: PlantDoc[] = await records.find({
          where: { ...where, ...(!withRemoved && { removed_on: null }), key },
          limit: PLANTS_AT_ONCE,
        });
        const kept = batch.filter(isChosen);
        if (kept.length > 0) yield kept;
        after = batch[PLANTS_AT_ONCE - 1]?.key;
      }
    }
    return { plants, chosenBy: chosen.length + named.length > 0 ? 'plant' : placeKeys.length > 0 ? 'place' : 'garden' };
  }
}
