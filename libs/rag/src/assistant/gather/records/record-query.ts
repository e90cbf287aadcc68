import type { Scope } from '#access';
import { addDays, daysBetween, localDate } from '#http';
import type { Lookup, PlantNames } from '#knowledge';
import type { PlantDoc } from '#plants';
import { type Phrasing, type Statement, tidy } from '../../compose/phrasing.js';
import type { Period } from '../../understand/cues.js';
import type { Intent } from '../../understand/intent.js';

/** A question about records, with the plants that it is about. */
export interface RecordQuery {
  intent: Intent;
  scope: Scope;
  names: PlantNames;
  lookup: Lookup;
  words: Phrasing;
  /** A batch at a time. */
  plants(options?: { withRemoved: boolean }): AsyncGenerator<PlantDoc[]>;
  /** What they were chosen by. */
  chosenBy: 'plant' | 'place' | 'garden';
}

export interface RecordAnswer {
  statements: Statement[];
  /** Words to search the guides with, for what is wrong with the plant. */
  problem?: string;
}

/** More plants than this are counted, but not each given a sentence. */
export const PLANTS_TOLD = 12;

/** A plant's name, or else its species and label. */
export function labelOf(
  { plant_name, species_key, instance_id }: PlantDoc,
  { names, words }: Pick<RecordQuery, 'names' | 'words'>,
): string {
  const [species] = plant_name ? [] : names.identify('', species_key).species;
  return tidy(plant_name || (species ? `${words.species(species)} ${instance_id}` : instance_id));
}

export async function firstPlants(query: RecordQuery): Promise<PlantDoc[]> {
  for await (const batch of query.plants()) return batch.slice(0, PLANTS_TOLD);
  return [];
}

/** "2 days ago, on 3 May 2026", counted in the garden's calendar days. */
export function when(time: string, { scope: { tenant }, words }: RecordQuery): string {
  const day = time.length === 10 ? time : localDate(tenant.timezone, time);
  return words.say('days_ago', {
    days: Math.max(0, daysBetween(day, localDate(tenant.timezone))),
    date: words.date(day),
  });
}

/** The first day of a past period, and the day after its last. */
export function daysOf(period: Period, today: string): [from: string, until: string] {
  const [year, month, tomorrow] = [Number(today.slice(0, 4)), `${today.slice(0, 7)}-01`, addDays(today, 1)];
  const periods: Record<Period, [string, string]> = {
    last_year: [`${year - 1}-01-01`, `${year}-01-01`],
    this_year: [`${year}-01-01`, tomorrow],
    last_month: [`${addDays(month, -1).slice(0, 7)}-01`, month],
    this_month: [month, tomorrow],
    week: [addDays(today, -7), tomorrow],
    today: [today, tomorrow],
    tomorrow: [today, tomorrow],
  };
  return periods[period];
}
