import type { Json } from '#http';
import type { Passage } from '../chunks/passage.js';
import { monthName, spokenList } from '../text/formats.js';
import { type Language, LANGUAGES } from '../text/language.js';

/** A sentence, or nothing where the record is silent. */
export type Line = string | false | null | undefined | 0;

interface Named {
  scientific_name: string;
  common_names: string[];
  common_names_en: string[];
  common_names_de: string[];
}

/** Writes a record's values in one language. */
export class RecordText {
  constructor(readonly language: Language) {}

  say<T>(en: T, de: T): T {
    return this.language === 'en' ? en : de;
  }

  /** "Label: value.", or nothing without a value. */
  fact(en: string, de: string, value: Line): Line {
    return value && `${this.say(en, de)}: ${value.trim().replace(/[^.!?]$/, '$&.')}`;
  }

  number(value: number): string {
    return String(value).replace('.', this.say('.', ','));
  }

  /** One value, or a range if there are two that differ. */
  amount(values: (number | null | undefined)[], unit = ''): Line {
    const stated = new Set(values.filter((value) => typeof value === 'number'));
    return stated.size > 0 && `${[...stated].map((value) => this.number(value)).join('–')} ${unit}`.trim();
  }

  months(months: number[]): string {
    return months.map((month) => monthName(month, this.language)).join(', ');
  }

  list(items: string[]): string {
    return spokenList(items, this.language);
  }

  /** Codes such as `high_yield`, as a list of words. */
  codes(codes: string[]): string {
    return codes.join(', ').replaceAll('_', ' ');
  }

  /** Names whose language is not stated count for both. */
  commonNames({ common_names, common_names_en: en, common_names_de: de }: Named): string[] {
    return [...this.say(en, de), ...common_names.filter((name) => !en.includes(name) && !de.includes(name))];
  }

  shortName(species: Named): string {
    return this.commonNames(species)[0] ?? species.scientific_name;
  }
}

export interface Description {
  /** With `kind`, it makes the `source_key`. */
  subject: string;
  kind: 'species' | 'toxicity' | 'companions' | 'cultivars' | 'phase' | 'pest' | 'disease' | 'treatment';
  title: string;
  lines: Line[];
  metadata?: Json;
}

/** A passage in each language, for each description that has something to say. */
export function inBothLanguages(describe: (text: RecordText) => Description[]): Passage[] {
  return LANGUAGES.flatMap((language) =>
    describe(new RecordText(language))
      .filter(({ lines }) => lines.some(Boolean))
      .map(({ subject, kind, title, lines, metadata }) => ({
        source_key: `${kind}/${subject}#${language}`,
        source_type: 'master_data',
        title,
        content: lines.filter(Boolean).join(' '),
        language,
        metadata: { kind, ...metadata },
        translation_key: `${kind}/${subject}`,
      })),
  );
}
