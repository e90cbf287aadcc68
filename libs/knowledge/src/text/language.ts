import { wordSet } from './language-files.js';
import { wordsOf } from './words.js';

/** The languages with a stemmer and with built-in knowledge. A custom guide may be in any other. */
export const LANGUAGES = ['de', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export const isLanguage = (code: unknown): code is Language => code === 'de' || code === 'en';

const TYPICAL_SPELLING: Record<Language, RegExp> = {
  de: /[^q]ue[^s]|ae.|sch|pf|tz|(?:ung|ungen|keit|heit|lich|ig)$/,
  en: /^(?:wh|sh)|(?:ing|ed|[^aeiou]y|ows?|ves|ght)$/,
};

function evidenceFor(language: Language, words: string[]): number {
  const weigh = (word: string) =>
    wordSet(language, 'stop').has(word) ? 2 : Number(TYPICAL_SPELLING[language].test(word));
  return words.reduce((sum, word) => sum + weigh(word), 0);
}

/** Null when the text gives nothing away, as with "Monstera pH". */
export function detectLanguage(text: string): Language | null {
  const words = wordsOf(text);
  const lead = evidenceFor('de', words) - evidenceFor('en', words);
  if (lead === 0) return null;
  return lead > 0 ? 'de' : 'en';
}
