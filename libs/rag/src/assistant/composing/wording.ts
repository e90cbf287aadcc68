import type { TargetBand } from '#care';
import type { GrowthPhaseInput, SpeciesInput } from '#catalog';
import { type Language, monthName, spokenList } from '#knowledge';

export type Phrase = Record<Language, string>;

const NUMBERS = {
  en: new Intl.NumberFormat('en-GB', { maximumFractionDigits: 2, useGrouping: false }),
  de: new Intl.NumberFormat('de', { maximumFractionDigits: 2, useGrouping: false }),
};
const DATES = {
  en: new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' }),
  de: new Intl.DateTimeFormat('de', { dateStyle: 'medium', timeZone: 'UTC' }),
};

export const METRIC_WORDS = {
  ec: { unit: ' mS/cm', en: 'EC', de: 'der EC-Wert' },
  ph: { unit: '', en: 'pH', de: 'der pH-Wert' },
  vpd: { unit: ' kPa', en: 'VPD', de: 'der VPD-Wert' },
  temperature: { unit: ' °C', en: 'temperature', de: 'die Temperatur' },
  humidity: { unit: ' %', en: 'humidity', de: 'die Luftfeuchte' },
};

export type WordedMetric = keyof typeof METRIC_WORDS;

export const isWorded = (metric: string | null): metric is WordedMetric => metric !== null && metric in METRIC_WORDS;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A name that a user chose, on one line and without anything that looks like a citation. */
export const tidyName = (name: string): string =>
  name.replaceAll('[', '(').replaceAll(']', ')').replace(/\s+/g, ' ').trim().slice(0, 60);

/** Numbers, lists, dates and names as a speaker of one language writes them. */
export class Wording {
  constructor(readonly language: Language) {}

  say(phrase: Phrase): string {
    return phrase[this.language];
  }

  number(value: number): string {
    return NUMBERS[this.language].format(value);
  }

  /** A pH of 7 is written 7.0. */
  measure(value: number, metric: WordedMetric): string {
    const decimal = metric !== 'temperature' && metric !== 'humidity' && Number.isInteger(value);
    return this.number(value) + (decimal ? this.say({ en: '.0', de: ',0' }) : '');
  }

  list(items: string[]): string {
    return spokenList(items, this.language);
  }

  date(day: string): string {
    return DATES[this.language].format(new Date(day));
  }

  days(count: number): string {
    return `${count} ${this.say(count === 1 ? { en: 'day', de: 'Tag' } : { en: 'days', de: 'Tagen' })}`;
  }

  band({ min, max }: TargetBand, metric: WordedMetric): string {
    const [low, high] = [min, max].map((limit) => (limit === null ? null : this.measure(limit, metric)));
    const range =
      low && high
        ? `${low}–${high}`
        : low
          ? `${this.say({ en: 'at least', de: 'mindestens' })} ${low}`
          : `${this.say({ en: 'at most', de: 'höchstens' })} ${high}`;
    return range + METRIC_WORDS[metric].unit;
  }

  /** "from March to May and in September" */
  months(months: number[]): string {
    const has = (month: number) => months.includes(((month + 11) % 12) + 1);
    const name = (month: number) => monthName(month, this.language);
    const spans = [...new Set(months)]
      .filter((month) => !has(month - 1))
      .sort((a, b) => a - b)
      .map((first) => {
        let last = first;
        while (has(last + 1)) last++;
        return first === last
          ? this.say({ en: `in ${name(first)}`, de: `im ${name(first)}` })
          : this.say({ en: `from ${name(first)} to ${name(last)}`, de: `von ${name(first)} bis ${name(last)}` });
      });
    return spans.length > 0 ? this.list(spans) : this.say({ en: 'all year round', de: 'das ganze Jahr über' });
  }

  /** As it stands inside a sentence. */
  species(species: SpeciesInput): string {
    const name = species[`common_names_${this.language}`][0];
    if (!name) return tidyName(species.scientific_name);
    const proper =
      this.language === 'de' ||
      /^(\p{Lu}{2}|(Chinese|Japanese|African|French|Swiss|Boston|Christmas|Easter|Brussels|Jerusalem|Venus)\b)/u.test(
        name,
      );
    return tidyName(proper ? name : name.charAt(0).toLowerCase() + name.slice(1));
  }

  /** With its scientific name, so that the reader sees which plant was understood. */
  speciesInFull(species: SpeciesInput): string {
    const [name, scientific] = [this.species(species), tidyName(species.scientific_name)];
    return scientific.toLowerCase().startsWith(name.toLowerCase()) ? scientific : `${name} (${scientific})`;
  }

  phaseName({ name, display_name, display_name_de }: GrowthPhaseInput): string {
    const english = display_name || name.replaceAll('_', ' ');
    return tidyName(this.say({ en: english.toLowerCase(), de: display_name_de || english }));
  }

  inPhase(phase: GrowthPhaseInput): string {
    return this.say({ en: `in the ${this.phaseName(phase)} phase`, de: `in der Phase „${this.phaseName(phase)}“` });
  }
}
