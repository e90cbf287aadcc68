import { relativesOf } from '../text/glossary.js';
import { detectLanguage, type Language, LANGUAGES } from '../text/language.js';
import { contentWordsOf, stemOf } from '../text/terms.js';
import { wordsOf } from '../text/words.js';
import type { Clause, Library } from './library.js';
import { corrected, partsOf, rootOf } from './word-forms.js';

const MAX_WORDS = 60;
const SHORTEST_IN_COMPOUND = 4;
/** What a match is worth when it is not the word itself. */
const SHARE = { root: 0.7, synonym: 0.5, compound: 0.4, part: 0.25, number: 0.5 };

/** A question's word in one language: whole, and in the parts of a compound or of its translation. */
interface WordClauses {
  whole: Clause;
  parts: Clause[];
}

/** Where a text's small words say nothing, the language in which its other words are more common. */
export function languageOf(text: string, library: Library): Language | null {
  const words = wordsOf(text);
  const known = (language: Language) => words.filter((word) => library.hasWord(word, language)).length;
  const lead = known('de') - known('en');
  const hasSmallWords = LANGUAGES.some((language) => contentWordsOf(text, language).length < words.length);
  if (hasSmallWords || lead === 0) return detectLanguage(text);
  return lead > 0 ? 'de' : 'en';
}

/** A text as keyword search looks for it, in each language of the library. */
export class KeywordQuery {
  /** Without stop words, and with typos corrected. */
  readonly words: string[];
  private readonly byLanguage = new Map<string, WordClauses[]>();

  constructor(
    text: string,
    readonly language: Language,
    private readonly library: Library,
  ) {
    this.words = [...new Set(contentWordsOf(text, language))]
      .slice(0, MAX_WORDS)
      .map((word) => (this.isKnown(word) ? word : (corrected(word, language, library) ?? word)));
  }

  /** One item for each word. */
  wordsIn(language: string): WordClauses[] {
    let clauses = this.byLanguage.get(language);
    if (!clauses) {
      clauses = this.words.map((word, at) => this.clausesFor(word, this.words[at + 1], language));
      this.byLanguage.set(language, clauses);
    }
    return clauses;
  }

  clausesIn(language: string): Clause[] {
    return this.wordsIn(language).flatMap(({ whole, parts }) => [whole, ...parts]);
  }

  get terms(): string[] {
    return this.words.map((word) => stemOf(word, this.language));
  }

  private isKnown(word: string): boolean {
    const isIndexed = (language: string) => this.library.frequency(stemOf(word, language), language) > 0;
    return this.library.languages.some(isIndexed) || relativesOf([word], this.language, this.language).length > 0;
  }

  private clausesFor(word: string, next: string | undefined, language: string): WordClauses {
    const relatives = [[word], ...(next ? [[word, next]] : [])].flatMap((phrase) =>
      relativesOf(phrase, this.language, language),
    );
    const phrase = language === this.language ? undefined : relatives.find((terms) => terms.length > 1);
    const parts = phrase?.map((term) => new Map([[term, 1]])) ?? this.compoundParts(word, language);
    return {
      whole: {
        alternatives: this.alternatives(word, relatives, language),
        weight: /^\d/.test(word) ? SHARE.number : 1,
      },
      parts: parts.map((alternatives) => ({ alternatives, weight: SHARE.part })),
    };
  }

  private compoundParts(word: string, language: string): Map<string, number>[] {
    const parts = this.language === 'de' ? partsOf(word, this.library) : [];
    return parts.map((part) => this.alternatives(part, relativesOf([part], 'de', language), language));
  }

  private alternatives(word: string, relatives: string[][], language: string): Map<string, number> {
    const share = language === this.language ? SHARE.synonym : 1;
    const terms = new Map(relatives.filter(({ length }) => length === 1).map(([term = '']) => [term, share]));
    const stem = stemOf(word, language);
    terms.set(stem, 1);
    if (language !== 'de') return terms;
    const root = rootOf(stem);
    if (root !== stem) terms.set(root, Math.max(terms.get(root) ?? 0, SHARE.root));
    const roots = [...terms].filter(([term, worth]) => worth >= SHARE.root && term.length >= SHORTEST_IN_COMPOUND);
    for (const compound of roots.flatMap(([term]) => this.library.compoundsOf(term))) {
      if (!terms.has(compound)) terms.set(compound, SHARE.compound);
    }
    return terms;
  }
}
