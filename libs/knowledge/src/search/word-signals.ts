import type { Language } from '../text/language.js';
import { KeywordQuery } from './keyword-query.js';
import type { Clause, Library } from './library.js';
import type { Entry } from './loaded-scope.js';
import type { Scores, Signals } from './ranking.js';
import type { Wording } from './search-request.js';

/** A translation says the same in other words, which the question may reach through the glossary. */
const TRANSLATION_WEIGHT = 0.4;

export const noSignals = (entry: Entry, language: string): Signals => ({
  keywords: 0,
  phrase: 0,
  letters: 0,
  nearest: null,
  mean: null,
  hasQuestions: entry.hasQuestions && entry.language === language,
});

function keywordScores(query: KeywordQuery, library: Library, isEligible: (entry: Entry) => boolean): Scores {
  const scores = library.score((language) => query.clausesIn(language));
  for (const [entry, score] of scores) {
    if (isEligible(entry)) continue;
    scores.delete(entry);
    const version = entry.versions.find(isEligible);
    if (version) scores.set(version, (scores.get(version) ?? 0) + TRANSLATION_WEIGHT * score);
  }
  return scores;
}

/** The signals that need no model, for every eligible entry that shares a word with one of the wordings. */
export function wordSignals(
  wordings: Wording[],
  language: Language,
  library: Library,
  isEligible: (entry: Entry) => boolean,
): Map<Entry, Signals> {
  const all = new Map<Entry, Signals>();
  for (const { text, weight } of wordings) {
    const query = new KeywordQuery(text, language, library);
    const scores = keywordScores(query, library, isEligible);
    const matches = library.matchQuestions(text, query.terms, language);
    // A record that merely repeats a word must not make the guides' scores look small.
    const best = { guides: 0, all: 0 };
    for (const [{ sourceType }, score] of scores) {
      best.all = Math.max(best.all, score);
      if (sourceType !== 'master_data') best.guides = Math.max(best.guides, score);
    }
    for (const [entry, score] of scores) {
      const signals = all.get(entry) ?? noSignals(entry, language);
      signals.keywords += (weight * score) / (entry.sourceType === 'master_data' ? best.all : best.guides);
      signals.phrase += weight * (matches.get(entry)?.phrase ?? 0);
      signals.letters += weight * (matches.get(entry)?.letters ?? 0);
      all.set(entry, signals);
    }
  }
  return all;
}

/**
 * The share of a query's words that an entry has, weighted by IDF. With `leastWeight`, a query of common words cannot
 * be covered fully.
 */
export function coverageOf(entry: Entry, query: KeywordQuery, library: Library, leastWeight = 0): number {
  const found = (clause: Clause) => Number(library.matches(entry, clause));
  let [covered, total] = [0, 0];
  for (const { whole, parts } of query.wordsIn(entry.language)) {
    const weight = whole.weight * library.idf(whole.alternatives, entry.language);
    const inParts = parts.reduce((sum, part) => sum + found(part) / parts.length, 0);
    const share = Math.max(found(whole), inParts ** 2);
    covered += weight * share;
    total += weight;
  }
  return total > 0 ? covered / Math.max(total, leastWeight) : 0;
}
