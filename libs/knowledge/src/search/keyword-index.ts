import type { Passage } from '../chunks/passage.js';
import { contentWordsOf, stemOf } from '../text/terms.js';

const TITLE_WEIGHT = 2;

const K1 = 1.2;
const B = 0.75;
const SHORTEST_PART = 3;
/** A handful of passages says nothing about which words are rare, so IDF is measured against at least this many. */
export const SMALLEST_SAMPLE = 400;

/** Terms that stand for the same word, each with the share of a full match that it is worth. */
export type Alternatives = ReadonlyMap<string, number>;

/** How often each term occurs in a passage, its title counting more. `words` collects the spellings that occur. */
export function termCounts(
  { title, content, questions = [], language }: Passage,
  words?: Set<string>,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [text, weight] of [
    [title, TITLE_WEIGHT],
    [content, 1],
    [questions.join('\n'), 1],
  ] as const) {
    for (const word of contentWordsOf(text, language)) {
      const term = stemOf(word, language);
      counts.set(term, (counts.get(term) ?? 0) + weight);
      words?.add(word);
    }
  }
  return counts;
}

/** The inverse document frequency of a term that `matches` of `total` passages have. */
export const idf = (matches: number, total: number): number =>
  Math.log(1 + (Math.max(total, SMALLEST_SAMPLE) - matches + 0.5) / (matches + 0.5));

/** An inverted index over passages of one language. */
export class KeywordIndex<Item> {
  /** As they are spelled, for correcting typos. */
  readonly words = new Set<string>();
  private readonly items: Item[] = [];
  private readonly numbers = new Map<Item, number>();
  private readonly lengths: number[] = [];
  private totalLength = 0;
  /** For each term: an item's number, the term's count in it, the next item's number, and so on. */
  private readonly postings = new Map<string, number[]>();
  private vocabulary: string | undefined;

  get size(): number {
    return this.items.length;
  }

  add(item: Item, passage: Passage): void {
    const number = this.items.push(item) - 1;
    this.numbers.set(item, number);
    let length = 0;
    for (const [term, count] of termCounts(passage, this.words)) {
      const posting = this.postings.get(term);
      if (posting) posting.push(number, count);
      else this.postings.set(term, [number, count]);
      length += count;
    }
    this.lengths.push(length);
    this.totalLength += length;
  }

  /** The number of items that have the term. */
  frequency(term: string): number {
    return (this.postings.get(term)?.length ?? 0) / 2;
  }

  has(item: Item, term: string): boolean {
    const number = this.numbers.get(item);
    const posting = number === undefined ? [] : (this.postings.get(term) ?? []);
    for (let at = 0; at < posting.length; at += 2) if (posting[at] === number) return true;
    return false;
  }

  /** The longer terms that start or end with this one, as German compounds do. */
  compoundsOf(term: string): string[] {
    const vocabulary = (this.vocabulary ??= ` ${[...this.postings.keys()].join(' ')} `);
    const compounds: string[] = [];
    for (let at = vocabulary.indexOf(term); at >= 0; at = vocabulary.indexOf(term, at + term.length)) {
      const start = vocabulary.lastIndexOf(' ', at) + 1;
      const end = vocabulary.indexOf(' ', at);
      const isAtEdge = start === at || end === at + term.length;
      if (isAtEdge && end - start >= term.length + SHORTEST_PART) compounds.push(vocabulary.slice(start, end));
    }
    return compounds;
  }

  /** Adds BM25 scores for some words to `scores`. A word's alternatives count together, as if they were one term. */
  score(words: readonly { alternatives: Alternatives; weight: number }[], scores: Map<Item, number>): void {
    const totals = new Float64Array(this.size);
    const counts = new Float64Array(this.size);

    const averageLength = this.totalLength / this.size;
    for (const { alternatives, weight } of words) {
      const matched: number[] = [];
      for (const [term, share] of alternatives) {
        const posting = this.postings.get(term) ?? [];
        for (let at = 0; at < posting.length; at += 2) {
          const number = posting[at]!;
          if (counts[number] === 0) matched.push(number);
          counts[number]! += share * posting[at + 1]!;
        }
      }
      for (const number of matched) {
        const count = counts[number]!;
        totals[number]! +=
          (weight * count * (K1 + 1)) / (count + K1 * (1 - B + (B * this.lengths[number]!) / averageLength));
        counts[number] = 0;
      }
    }
    this.items.forEach((item, number) => totals[number] && scores.set(item, totals[number]));
  }
}
