import { IntlMessageFormat } from 'intl-messageformat';
import type { TargetBand } from '#care';
import type { GrowthPhaseInput, SpeciesInput } from '#catalog';
import { type Chunk, type Language, languageYaml, memoized, monthName, spokenList, wordSet } from '#knowledge';

type Values = Record<string, string | number | boolean | Date>;

/** One whole sentence. Cautions and what comes from the garden's own records have no source. */
export interface Statement {
  text: string;
  source: Chunk | null;
}

const LOCALES = { en: 'en-GB', de: 'de' };
const WHOLE_METRICS = ['temperature', 'water_temperature', 'humidity', 'soil_moisture', 'co2', 'ppfd', 'illuminance'];

const catalogueOf = (language: Language) =>
  languageYaml(`${language}/messages.yaml`) as Record<string, string | undefined>;
const formats = memoized((language: Language) =>
  memoized((id: string) => {
    const message = catalogueOf(language)[id];
    if (message === undefined) throw new Error(`languages/${language}/messages.yaml has no message "${id}".`);
    return new IntlMessageFormat(message, LOCALES[language], undefined, { ignoreTag: true });
  }),
);

/** Text that a user wrote, on one line and without anything that looks like a citation. */
export function tidy(text: string, longest = 60): string {
  const line = text.replaceAll('[', '(').replaceAll(']', ')').replace(/\s+/g, ' ').trim();
  return line.length > longest ? `${line.slice(0, longest).toWellFormed()}…` : line;
}

/** Words an answer in one language, from its `messages.yaml`. */
export class Phrasing {
  constructor(readonly language: Language) {}

  has(id: string): boolean {
    return Object.hasOwn(catalogueOf(this.language), id);
  }

  say(id: string, values: Values = {}): string {
    return String(formats(this.language)(id).format(values));
  }

  /** A message as a sentence of the answer. */
  state(id: string, values: Values = {}, source: Chunk | null = null): Statement {
    const text = this.say(id, values);
    return { text: text.replace(/^\p{Ll}(?!\p{Lu})/u, (initial) => initial.toUpperCase()), source };
  }

  /** Beyond `most` items, it says how many more there are. */
  list(items: string[], most = 30): string {
    const more = items.length > most ? [this.say('more', { count: items.length - most })] : [];
    return spokenList([...items.slice(0, most), ...more], this.language);
  }

  /** Without its unit. A pH of 7 is written 7.0. */
  figure(value: number, metric: string): string {
    return this.say(WHOLE_METRICS.includes(metric) ? 'figure.whole' : 'figure.decimal', { value });
  }

  measure(value: number, metric: string): string {
    return this.say('with_unit', { amount: this.figure(value, metric), metric });
  }

  band({ min, max }: TargetBand, metric: string): string {
    const [low = '', high = ''] = [min, max].map((limit) => (limit === null ? '' : this.figure(limit, metric)));
    const amount = this.say(low && high ? 'band' : low ? 'band.from' : 'band.to', { low, high });
    return this.say('with_unit', { amount, metric });
  }

  /** `day` is a calendar date. */
  date(day: string): string {
    return new Date(day).toLocaleDateString(LOCALES[this.language], { dateStyle: 'long', timeZone: 'UTC' });
  }

  /** "from March to May and in September" */
  months(months: number[]): string {
    const has = (month: number) => months.includes(((month + 11) % 12) + 1);
    const spans = [...new Set(months)]
      .filter((month) => !has(month - 1))
      .sort((a, b) => a - b)
      .map((first) => {
        let last = first;
        while (has(last + 1)) last++;
        const names = { first: monthName(first, this.language), last: monthName(last, this.language) };
        return this.say(first === last ? 'months.one' : 'months.span', names);
      });
    return spans.length > 0 ? this.list(spans) : this.say('months.all');
  }

  /** As it stands inside a sentence. */
  species(species: SpeciesInput): string {
    const name = species[`common_names_${this.language}`][0];
    if (!name) return tidy(species.scientific_name);
    const firstWord = name.split(' ', 1)[0]?.toLowerCase() ?? '';
    const isProper =
      this.language === 'de' || /^\p{Lu}{2}/u.test(name) || wordSet(this.language, 'proper_names').has(firstWord);
    return tidy(isProper ? name : name.charAt(0).toLowerCase() + name.slice(1));
  }

  /** With its scientific name, so that the reader sees which plant was understood. */
  speciesInFull(species: SpeciesInput): string {
    const [name, scientific] = [this.species(species), tidy(species.scientific_name)];
    return scientific.toLowerCase().startsWith(name.toLowerCase()) ? scientific : `${name} (${scientific})`;
  }

  phase({ name, display_name, display_name_de }: GrowthPhaseInput): string {
    const english = display_name || name.replaceAll('_', ' ');
    return tidy(this.language === 'de' ? display_name_de || english : english.toLowerCase());
  }
}
