import type { SpeciesInput } from '#catalog';
import type { Phrase, Wording } from '../composing/wording.js';
import type { Topic } from '../question/topics.js';

interface Teller {
  words: Wording;
  /** What to call the species in this sentence. */
  name: string;
  /** Months as a phrase, moved to the garden's hemisphere. */
  months: (northern: number[]) => string;
}

type Stated<Field extends keyof SpeciesInput> = Record<NonNullable<SpeciesInput[Field]> & string, Phrase>;

const LIGHT: Stated<'light'> = {
  low: { en: 'copes with little light', de: 'kommt mit wenig Licht aus' },
  medium: { en: 'needs medium light without direct sun', de: 'braucht mittleres Licht ohne direkte Sonne' },
  bright_indirect: { en: 'needs bright, indirect light', de: 'braucht helles, indirektes Licht' },
  partial_sun: { en: 'needs partial sun', de: 'braucht Halbschatten bis Sonne' },
  full_sun: { en: 'needs full sun', de: 'braucht volle Sonne' },
};

const FROST: Stated<'frost_sensitivity'> = {
  sensitive: { en: 'does not tolerate frost', de: 'verträgt keinen Frost' },
  moderate: { en: 'tolerates only light frost', de: 'verträgt nur leichten Frost' },
  hardy: { en: 'is frost-hardy', de: 'ist winterhart' },
  very_hardy: { en: 'is very frost-hardy', de: 'ist sehr winterhart' },
};

const FEEDING: Stated<'nutrient_demand_level'> = {
  light_feeder: {
    en: 'is a light feeder and needs little fertiliser',
    de: 'ist ein Schwachzehrer und braucht wenig Dünger',
  },
  medium_feeder: { en: 'is a medium feeder', de: 'ist ein Mittelzehrer' },
  heavy_feeder: {
    en: 'is a heavy feeder and needs plenty of fertiliser',
    de: 'ist ein Starkzehrer und braucht viel Dünger',
  },
  nitrogen_fixer: { en: 'fixes its own nitrogen', de: 'bindet selbst Stickstoff' },
};

const about = (name: string, { en, de }: Phrase): Phrase[] => [{ en: `${name} ${en}`, de: `${name} ${de}` }];

function watering({ watering_guide: guide }: SpeciesInput, { name, words }: Teller): Phrase[] {
  if (!guide) return [];
  const { interval_days: days, volume_ml_min: min, volume_ml_max: max } = guide;
  const ml = min === max ? words.number(max) : `${words.number(min)}–${words.number(max)}`;
  const amount =
    max > 0 ? { en: `, with ${ml} ml each time`, de: ` Wasser, jeweils ${ml} ml` } : { en: '', de: ' Wasser' };
  return about(name, {
    en: `needs water about ${days === 1 ? 'daily' : `every ${days} days`} in the growing season${amount.en}`,
    de: `braucht in der Wachstumszeit etwa ${days === 1 ? 'täglich' : `alle ${days} Tage`}${amount.de}`,
  });
}

function sowing(species: SpeciesInput, { name, months }: Teller): Phrase[] {
  const { sowing_indoor_weeks_before_last_frost: weeks, direct_sow_months: direct, root_type: root } = species;
  const planted = root === 'bulbous' || root === 'corm' || root === 'tuberous';
  const ways = [
    weeks && {
      en: `indoors ${weeks} weeks before the last frost`,
      de: `${weeks} Wochen vor dem letzten Frost im Haus vorziehen`,
    },
    direct.length > 0 && {
      en: `outdoors ${months(direct)}`,
      de: `${months(direct)} direkt ins Freie ${planted ? 'säen oder setzen' : 'säen'}`,
    },
  ].filter((way) => typeof way === 'object' && way !== null);
  if (ways.length === 0) return [];
  return [
    {
      en: `${planted ? 'sow or plant' : 'sow'} ${name} ${ways.map(({ en }) => en).join(', or ')}`,
      de: `${name} lässt sich ${ways.map(({ de }) => de).join(' oder ')}`,
    },
  ];
}

/** For each topic that the species' own record answers: its sentences, or none where the record is silent. */
export const CARE_FACTS: Partial<Record<Topic, (species: SpeciesInput, teller: Teller) => Phrase[]>> = {
  light: ({ light }, { name }) => (light ? about(name, LIGHT[light]) : []),
  frost: ({ frost_sensitivity: frost }, { name }) => (frost ? about(name, FROST[frost]) : []),
  feeding: ({ nutrient_demand_level: demand }, { name }) => (demand ? about(name, FEEDING[demand]) : []),
  water: watering,
  sowing,
  harvest: ({ harvest_months: when }, { name, months }) =>
    when.length > 0
      ? about(name, { en: `is harvested outdoors ${months(when)}`, de: `wird im Freien ${months(when)} geerntet` })
      : [],
  bloom: ({ bloom_months: when }, { name, months }) =>
    when.length > 0 ? about(name, { en: `flowers ${months(when)}`, de: `blüht ${months(when)}` }) : [],
  spacing: ({ spacing_cm: cm }, { name }) =>
    cm ? about(name, { en: `needs ${cm} cm between plants`, de: `braucht ${cm} cm Pflanzabstand` }) : [],
  height: ({ mature_height_cm: cm }, { name }) =>
    cm ? about(name, { en: `grows ${cm} cm tall`, de: `wird ${cm} cm hoch` }) : [],
};
