import type { Passage } from '../chunks/passage.js';
import { termsOf } from '../text/terms.js';
import { wordsOf } from '../text/words.js';
import { idf } from './keyword-index.js';

const GRAM_LENGTH = 4;
/** Bounds the memory of one index. Further passages are searched as if they had no questions. */
const MOST_CHARACTERS = 3_000_000;

/** How often each run of four letters occurs. Those at a word's edges include the space. */
function gramCounts(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of wordsOf(text).map((each) => ` ${each} `)) {
    for (let at = 0; at === 0 || at + GRAM_LENGTH <= word.length; at++) {
      const gram = word.slice(at, at + GRAM_LENGTH);
      counts.set(gram, (counts.get(gram) ?? 0) + 1);
    }
  }
  return counts;
}

function append(postings: Map<string, number[]>, key: string, ...values: number[]): void {
  const posting = postings.get(key);
  if (posting) posting.push(...values);
  else postings.set(key, values);
}

export interface QuestionMatch {
  /** The Dice coefficient of the terms of the text and of the passage's closest question, weighted by IDF. */
  phrase: number;
  /** The cosine of their character 4-grams under TF-IDF, which survives typos, inflection and compounds. */
  letters: number;
}

/** The titles and written questions of passages in one language. */
export class QuestionIndex<Item> {
  private readonly items: Item[] = [];
  private characters = 0;
  /** For each question, its item's number. */
  private readonly owners: number[] = [];
  /** For each term, the numbers of the questions that have it, and how many items have it. */
  private readonly byTerm = new Map<string, number[]>();
  private readonly itemsWithTerm = new Map<string, number>();
  /** For each 4-gram: an item's number, the count in it, the next item's number, and so on. */
  private readonly byGram = new Map<string, number[]>();
  private norms: { questions: Float64Array; items: Float64Array } | undefined;

  constructor(private readonly language: string) {}

  /** False if the index is full. */
  add(item: Item, { title, questions = [] }: Passage): boolean {
    const texts = [title, ...questions];
    if ((this.characters += texts.join('').length) > MOST_CHARACTERS) return false;
    const number = this.items.push(item) - 1;
    const terms = texts.map((text) => new Set(termsOf(text, this.language)));
    for (const own of terms) {
      const question = this.owners.push(number) - 1;
      for (const term of own) append(this.byTerm, term, question);
    }
    for (const term of new Set(terms.flatMap((own) => [...own]))) {
      this.itemsWithTerm.set(term, (this.itemsWithTerm.get(term) ?? 0) + 1);
    }
    for (const [gram, count] of gramCounts(texts.join(' '))) append(this.byGram, gram, number, count);
    return true;
  }

  /** Sets the match of every item that shares anything with a text, whose stems are `terms`. */
  match(text: string, terms: string[], matches: Map<Item, QuestionMatch>): void {
    const norms = (this.norms ??= this.computeNorms());
    const shared = new Float64Array(this.owners.length);
    let total = 0;
    for (const term of new Set(terms)) {
      const weight = this.termWeight(term);
      total += weight;
      for (const question of this.byTerm.get(term) ?? []) shared[question]! += weight;
    }
    const phrases = new Float64Array(this.items.length);
    this.owners.forEach((number, question) => {
      const dice = (2 * shared[question]!) / (total + norms.questions[question]! || 1);
      if (dice > phrases[number]!) phrases[number] = dice;
    });

    const products = new Float64Array(this.items.length);
    let squares = 0;
    for (const [gram, count] of gramCounts(text)) {
      const posting = this.byGram.get(gram) ?? [];
      const weight = (1 + Math.log(count)) * this.gramWeight(posting);
      squares += weight ** 2;
      this.eachWeight(posting, (number, own) => (products[number]! += weight * own));
    }
    this.items.forEach((item, number) => {
      const letters = products[number]! / Math.sqrt(squares * norms.items[number]!);
      if (letters > 0) matches.set(item, { phrase: phrases[number]!, letters });
    });
  }

  private termWeight(term: string): number {
    return idf(this.itemsWithTerm.get(term) ?? 0, this.items.length);
  }

  private gramWeight(posting: number[]): number {
    return 1 + idf(posting.length / 2, this.items.length);
  }

  private eachWeight(posting: number[], visit: (item: number, weight: number) => void): void {
    const weight = this.gramWeight(posting);
    for (let at = 0; at < posting.length; at += 2) visit(posting[at]!, (1 + Math.log(posting[at + 1]!)) * weight);
  }

  private computeNorms() {
    const norms = { questions: new Float64Array(this.owners.length), items: new Float64Array(this.items.length) };
    for (const [term, questions] of this.byTerm) {
      for (const question of questions) norms.questions[question]! += this.termWeight(term);
    }
    for (const posting of this.byGram.values()) {
      this.eachWeight(posting, (number, weight) => (norms.items[number]! += weight ** 2));
    }
    return norms;
  }
}
