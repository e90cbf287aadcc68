import type { CultivarInput, SpeciesInput } from '#catalog';
import type { Line, RecordText } from './record-text.js';

type Words = Record<string, [en: string, de: string]>;

const LIGHT: Words = {
  low: ['copes with little light', 'kommt mit wenig Licht aus'],
  medium: ['medium, without direct sun', 'mittel, ohne direkte Sonne'],
  bright_indirect: ['bright and indirect', 'hell und indirekt'],
  partial_sun: ['partial sun', 'Halbschatten bis Sonne'],
  full_sun: ['full sun', 'volle Sonne'],
};
const FROST: Words = {
  sensitive: ['tolerates none', 'verträgt keinen'],
  moderate: ['tolerates light frost', 'verträgt leichten Frost'],
  hardy: ['hardy', 'winterhart'],
  very_hardy: ['very hardy', 'sehr winterhart'],
};
const FEEDING: Words = {
  light_feeder: ['light feeder', 'Schwachzehrer'],
  medium_feeder: ['medium feeder', 'Mittelzehrer'],
  heavy_feeder: ['heavy feeder', 'Starkzehrer'],
  nitrogen_fixer: ['fixes its own nitrogen', 'bindet selbst Stickstoff'],
};
const SEVERITY: Words = { mild: ['mild', 'leicht'], moderate: ['moderate', 'mittel'], severe: ['severe', 'schwer'] };

const wordFor = (words: Words, code: string | null | undefined, text: RecordText): Line =>
  code && words[code] && text.say(...words[code]);

function watering({ watering_guide: guide }: SpeciesInput, text: RecordText): Line {
  if (!guide) return null;
  const days = guide.interval_days;
  const interval = days === 1 ? text.say('daily', 'täglich') : text.say(`every ${days} days`, `alle ${days} Tage`);
  const volume = guide.volume_ml_max > 0 && text.amount([guide.volume_ml_min, guide.volume_ml_max], 'ml');
  return volume ? `${interval}, ${volume}` : interval;
}

export function careLines(species: SpeciesInput, family: string | null, text: RecordText): Line[] {
  const { sowing_indoor_weeks_before_last_frost: weeks, spacing_cm, mature_height_cm } = species;
  const indoors = text.say(`${weeks} weeks before the last frost`, `${weeks} Wochen vor dem letzten Frost`);
  return [
    text.fact(
      'Names',
      'Namen',
      [...text.commonNames(species), species.scientific_name, ...species.synonyms].join(', '),
    ),
    text.fact('Family', 'Familie', family),
    text.fact('Light', 'Licht', wordFor(LIGHT, species.light, text)),
    text.fact('Watering in the growing season', 'Gießen in der Wachstumszeit', watering(species, text)),
    text.fact('Fertiliser', 'Dünger', wordFor(FEEDING, species.nutrient_demand_level, text)),
    text.fact('Frost', 'Frost', wordFor(FROST, species.frost_sensitivity, text)),
    text.fact('Sowing indoors', 'Voranzucht', weeks && indoors),
    text.fact(
      'Sowing or planting outdoors',
      'Aussaat oder Pflanzung im Freien',
      text.months(species.direct_sow_months),
    ),
    text.fact('Flowers', 'Blüte', text.months(species.bloom_months)),
    text.fact('Harvest', 'Ernte', text.months(species.harvest_months)),
    text.fact('Pruning', 'Schnitt', text.months(species.pruning_months)),
    text.fact('Spacing', 'Pflanzabstand', spacing_cm && `${spacing_cm} cm`),
    text.fact('Height', 'Höhe', mature_height_cm && `${mature_height_cm} cm`),
    text.fact('Description', 'Beschreibung', species.description),
  ];
}

/** An unknown flag is said to be unknown, so that silence is never read as safety. */
export function toxicityLines(species: SpeciesInput, text: RecordText): Line[] {
  const { toxicity } = species;
  const name = text.shortName(species);
  const flags = [
    [text.say('cats', 'Katzen'), toxicity?.is_toxic_cats ?? null],
    [text.say('dogs', 'Hunde'), toxicity?.is_toxic_dogs ?? null],
    [text.say('children', 'Kinder'), toxicity?.is_toxic_children ?? null],
  ] as const;
  const [toxic, harmless, unknown] = [true, false, null].map((wanted) =>
    text.list(flags.filter(([, flag]) => flag === wanted).map(([who]) => who)),
  );
  return [
    toxic && text.say(`${name} is toxic to ${toxic}.`, `${name} ist giftig für ${toxic}.`),
    harmless &&
      text.say(`${name} is listed as not toxic to ${harmless}.`, `${name} gilt als nicht giftig für ${harmless}.`),
    unknown &&
      text.say(`Whether it is toxic to ${unknown} is unknown.`, `Ob die Art für ${unknown} giftig ist, ist unbekannt.`),
    text.fact('Severity', 'Schweregrad', wordFor(SEVERITY, toxicity?.severity, text)),
    text.fact('Toxic parts', 'Giftige Teile', text.codes(toxicity?.toxic_parts ?? [])),
    text.fact('Compounds', 'Giftstoffe', text.codes(toxicity?.toxic_compounds ?? [])),
    text.fact('Source', 'Quelle', toxicity?.source),
  ];
}

export function cultivarLine(
  { name, traits, disease_resistances, days_to_maturity: days, description }: CultivarInput,
  text: RecordText,
): Line {
  const resistances = text.codes(disease_resistances);
  const details = [
    text.codes(traits),
    days && text.say(`${days} days to maturity`, `${days} Tage bis zur Reife`),
    resistances && text.say(`resistant to ${resistances}`, `resistent gegen ${resistances}`),
    description,
  ].filter(Boolean);
  return details.length > 0 ? text.fact(name, name, details.join(', ')) : `${name}.`;
}
