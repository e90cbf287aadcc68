import { DAY_MS } from '#sensors';
import type { AssistantContext, ContextPlant, PersonalContext } from '../gather/context/context.dto.js';

const LONGEST_NOTE = 400;

// Keys and timestamps stay out of the prompt: their digits would vouch for figures that nobody stated.
const ago = (time: string) => `${Math.max(0, Math.round((Date.now() - Date.parse(time)) / DAY_MS))} days ago`;
const note = (text: string | null) => (text ? `: ${text.slice(0, LONGEST_NOTE)}` : '');
const joined = (parts: (string | null | false)[]) => parts.filter(Boolean).join(', ');

function plantLines(plant: ContextPlant): string[] {
  const { name, species, cultivar, substrate, phase, days_in_phase: days } = plant;
  const stage = phase && `phase ${phase} for ${days} days (week ${Math.max(1, Math.ceil(days / 7))})`;
  return [
    `Plant: ${joined([name, species, cultivar, substrate && `in ${substrate}`, stage])}`,
    ...plant.measurements.map(
      ({ metric, value, unit, time }) => `${name}: ${metric} ${+value.toFixed(2)} ${unit}, ${ago(time)}`,
    ),
    ...plant.last_feedings.map(({ timestamp, volume_applied_liters: liters, products }) =>
      joined([
        `${name}: fed ${ago(timestamp)} with ${liters} l`,
        ...products.map((product) => `${product.ml_applied} ml of ${product.name}`),
      ]),
    ),
    ...plant.recent_treatments.map(
      (treatment) => `${name}: treated with ${treatment.name} ${ago(treatment.applied_at)}`,
    ),
  ];
}

const personalLines = ({ diary, confirmations, harvests }: PersonalContext): string[] => [
  ...diary.map((entry) => `Diary, ${ago(entry.occurred_at)}${note(entry.title)}${note(entry.text)}`),
  ...confirmations.map((done) => `Done ${ago(done.confirmed_at)}: ${done.reminder_type}${note(done.notes)}`),
  ...harvests.map(
    (harvest) =>
      joined([
        `Harvest ${ago(harvest.harvest_date)}`,
        harvest.wet_weight_g !== null && `${harvest.wet_weight_g} g fresh`,
        harvest.actual_dry_weight_g !== null && `${harvest.actual_dry_weight_g} g dry`,
      ]) + note(harvest.notes),
  ),
];

/** Levels 3 and 4 as lines of text, the most important first. */
export function contextLines({ tenant, personal }: AssistantContext): string[] {
  const [first = [], ...others] = tenant.plants.map(plantLines);
  return [
    ...first,
    ...(personal ? personalLines(personal) : []),
    ...tenant.runs.map(({ name }) => `Planting run: ${name}`),
    ...others.flat(),
  ];
}
