import { languageLines } from './language-files.js';
import { isLanguage, type Language } from './language.js';
import { stemOf, termsOf } from './terms.js';

/** The ways to say one thing, each as its terms. */
type Meaning = Record<Language, string[][]>;

let meanings: Map<string, Meaning[]> | undefined;

function readGlossary(): Map<string, Meaning[]> {
  const byPhrase = new Map<string, Meaning[]>();
  for (const entry of languageLines('glossary.txt')) {
    const [english = '', german = ''] = entry.split('=');
    const phrases = (list: string, language: Language) => list.split(',').map((phrase) => termsOf(phrase, language));
    const meaning = { en: phrases(english, 'en'), de: phrases(german, 'de') };
    const keys = Object.entries(meaning).flatMap(([language, all]) =>
      all.map((terms) => `${language} ${terms.join(' ')}`),
    );
    for (const key of new Set(keys)) byPhrase.set(key, [...(byPhrase.get(key) ?? []), meaning]);
  }
  return byPhrase;
}

/** The synonyms or translations of a word or a two-word phrase, each as its terms. */
export function relativesOf(words: string[], from: Language, to: string): string[][] {
  meanings ??= readGlossary();
  const key = `${from} ${words.map((word) => stemOf(word, from)).join(' ')}`;
  return isLanguage(to) ? (meanings.get(key) ?? []).flatMap((meaning) => meaning[to]) : [];
}
