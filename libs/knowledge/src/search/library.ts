import { grouped } from '#plants';
import type { Language } from '../text/language.js';
import { type Alternatives, idf, SMALLEST_SAMPLE } from './keyword-index.js';
import type { Entry, LoadedScope, Shelf } from './loaded-scope.js';
import type { QuestionMatch } from './question-index.js';

/** One word of a question, as it is looked for in one language. */
export interface Clause {
  alternatives: Alternatives;
  weight: number;
}

/** The keyword indexes that one search can see, taken together. */
export class Library {
  readonly languages: string[];
  private readonly shelves: Shelf[];
  private readonly byLanguage: Map<string, Shelf[]>;

  constructor(scopes: LoadedScope[]) {
    this.shelves = scopes.flatMap(({ shelves }) => shelves);
    this.byLanguage = grouped(this.shelves, ({ language }) => language);
    this.languages = [...this.byLanguage.keys()];
  }

  /** Whether the entry has any of the clause's terms. */
  matches(entry: Entry, { alternatives }: Clause): boolean {
    const terms = [...alternatives.keys()];
    return this.shelvesIn(entry.passage.language).some(({ index }) => terms.some((term) => index.has(entry, term)));
  }

  /** The number of passages that have the term. */
  frequency(term: string, language: string): number {
    return this.shelvesIn(language).reduce((sum, { index }) => sum + index.frequency(term), 0);
  }

  hasWord(word: string, language: Language): boolean {
    return this.shelvesIn(language).some(({ index }) => index.words.has(word));
  }

  compoundsOf(term: string): string[] {
    return this.shelvesIn('de').flatMap(({ index }) => index.compoundsOf(term));
  }

  /** Among the guides; for master data among all passages, since "leaves" is no rarer for being in few records. */
  idf(alternatives: Alternatives, language: string, isMasterData = false): number {
    let [matches, total] = [0, 0];
    for (const shelf of this.shelvesIn(language)) {
      if (shelf.isMasterData && !isMasterData) continue;
      let most = 0;
      for (const [term, share] of alternatives) most = Math.max(most, share * shelf.index.frequency(term));
      matches += most;
      total += shelf.isMasterData ? most : shelf.index.size;
    }
    return idf(matches, Math.max(total, SMALLEST_SAMPLE + (isMasterData ? matches : 0)));
  }

  /** The BM25 score of every entry that matches at all. */
  score(clausesIn: (language: string, isMasterData: boolean) => Clause[]): Map<Entry, number> {
    const scores = new Map<Entry, number>();
    for (const { language, isMasterData, index } of this.shelves) {
      const words = clausesIn(language, isMasterData).map(({ alternatives, weight }) => ({
        alternatives,
        weight: weight * this.idf(alternatives, language, isMasterData),
      }));
      if (words.length > 0) index.score(words, scores);
    }
    return scores;
  }

  matchQuestions(text: string, terms: string[], language: string): Map<Entry, QuestionMatch> {
    const matches = new Map<Entry, QuestionMatch>();
    for (const { questions } of this.shelvesIn(language)) questions?.match(text, terms, matches);
    return matches;
  }

  private shelvesIn(language: string): Shelf[] {
    return this.byLanguage.get(language) ?? [];
  }
}
