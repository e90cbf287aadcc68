import snowball from 'snowball-stemmers';
import { wordSet } from './language-files.js';
import { isLanguage, type Language } from './language.js';
import { wordsOf } from './words.js';

const STEMMERS = { de: snowball.newStemmer('german'), en: snowball.newStemmer('english') };
const REMEMBERED_STEMS = 50_000;
const remembered = { de: new Map<string, string>(), en: new Map<string, string>() };

/** The stemmer alone would join "leaves" with "leave", and not with "leaf". */
const IRREGULAR_ENGLISH = new Map([
  ['leaves', 'leaf'],
  ['cacti', 'cactus'],
  ['fungi', 'fungus'],
  ['larvae', 'larva'],
  ['children', 'child'],
  ['mice', 'mouse'],
  ['fed', 'feed'],
]);

/** These consist of stop words, yet without them "too much water" and "too little water" would be the same. */
const AMOUNTS: Record<Language, [phrase: RegExp, word: string][]> = {
  en: [
    [/\btoo\s+(?:much|many)\b/gi, 'excess'],
    [/\b(?:too\s+(?:little|few)|not\s+enough)\b/gi, 'lack'],
  ],
  de: [
    [/\bzu\s*viel(?:e[mnrs]?)?\b/gi, 'Überschuss'],
    [/\b(?:zu\s*wenig(?:e[mnrs]?)?|nicht\s+genug)\b/gi, 'Mangel'],
  ],
};

/** As the German stemmer does with real umlauts, so that "Blaetter" meets "Blatt". "Neue" and "Quelle" have none. */
const dropUmlauts = (word: string) => word.replace(/([ao]|(?<![aeq])u)e/g, '$1');

/** The stemmer leaves this ending on "Wurzeln" and "Kartoffeln". */
const PLURAL_IN_ELN = /eln$/;

/** The form under which a word from `wordsOf` is indexed. Short words such as pH, EC and N stay as they are. */
export function stemOf(word: string, language: string): string {
  if (word.length <= 3 || !isLanguage(language)) return word;
  const stems = remembered[language];
  let stem = stems.get(word);
  if (stem === undefined) {
    stem = STEMMERS[language].stem(
      language === 'de' ? dropUmlauts(word).replace(PLURAL_IN_ELN, 'el') : (IRREGULAR_ENGLISH.get(word) ?? word),
    );
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    stems.set(word, stem);
  }
  return stem;
}

/** A text's words without those that carry no topic. */
export function contentWordsOf(text: string, language: string): string[] {
  if (!isLanguage(language)) return wordsOf(text);
  const named = AMOUNTS[language].reduce((result, [phrase, word]) => result.replace(phrase, word), text);
  const stopWords = wordSet(language, 'stop');
  return wordsOf(named).filter((word) => !stopWords.has(word));
}

/** The stems of a text's content words, in order. */
export const termsOf = (text: string, language: string): string[] =>
  contentWordsOf(text, language).map((word) => stemOf(word, language));
