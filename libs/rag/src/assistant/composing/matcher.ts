import { contentWordsOf, type Language, relativesOf, stemOf } from '#knowledge';

const SHORTEST_PART = 4;
const MAX_WORDS = 60;

/** A term also matches as part of a compound, as "blatt" does in "blattspitz", but "mehr" is no part of "vermehr". */
function sameWord(a: string, b: string): boolean {
  if (a === b) return true;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length < SHORTEST_PART) return false;
  return long.startsWith(short) || (long.length - short.length >= SHORTEST_PART && long.endsWith(short));
}

/** A compound is not about its first part: a text on "blatt" says nothing of "blattlaus". */
const onlyOpens = (own: string, term: string): boolean =>
  term.startsWith(own) && term.length - own.length >= SHORTEST_PART;

export const hasTerm = (terms: readonly string[], term: string): boolean =>
  terms.some((own) => sameWord(own, term) && !onlyOpens(own, term));

export interface Matcher {
  /** The share of the question that `terms` cover, from 0 to 1. */
  recall(terms: readonly string[]): number;
  /** The share of `terms` that the question has. */
  precision(terms: readonly string[]): number;
}

/**
 * Compares a question with texts in `language`. A word that few of `texts` have counts more, since it is what tells
 * them apart; one that none has does not count.
 */
export function matcherFor(question: string, asked: Language, language: string, texts: readonly string[][]): Matcher {
  const words = [...new Set(contentWordsOf(question, asked))].slice(0, MAX_WORDS).flatMap((word) => {
    const synonyms = relativesOf([word], asked, language).filter(({ length }) => length === 1);
    const forms = [stemOf(word, language), ...synonyms.flat()];
    const isIn = (terms: readonly string[]) => forms.some((form) => hasTerm(terms, form));
    const holders = texts.filter(isIn).length;
    return holders === 0 ? [] : { isIn, weight: Math.sqrt(Math.log(1 + texts.length / holders)) };
  });
  const total = words.reduce((sum, { weight }) => sum + weight, 0) || 1;
  return {
    recall: (terms) => words.reduce((sum, { isIn, weight }) => sum + (isIn(terms) ? weight : 0), 0) / total,
    precision: (terms) => terms.filter((term) => words.some(({ isIn }) => isIn([term]))).length / (terms.length || 1),
  };
}
