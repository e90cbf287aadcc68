import type { Language } from '../text/language.js';
import { stemOf } from '../text/terms.js';
import { typosOf } from '../text/typos.js';
import type { Library } from './library.js';

/** One letter turns too many shorter words into other real words. */
const SHORTEST_CORRECTED = 6;
const SHORTEST_PART = 4;

/** The most common known word that is one typo away. */
export function corrected(word: string, language: Language, library: Library): string | undefined {
  if (word.length < SHORTEST_CORRECTED || /\d/.test(word)) return undefined;
  const frequency = (known: string) => library.frequency(stemOf(known, language), language);
  const known = [...typosOf(word)].filter((typo) => library.hasWord(typo, language));
  return known.sort((a, b) => frequency(b) - frequency(a))[0];
}

/** The two known words that a German compound is most likely made of: "Blattspitzen" gives "blatt" and "spitzen". */
export function partsOf(word: string, library: Library): string[] {
  const frequency = (part: string) => library.frequency(stemOf(part, 'de'), 'de');
  let best = { parts: [] as string[], likelihood: 0 };
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    const likelihood = library.hasWord(tail, 'de') ? frequency(head) * frequency(tail) : 0;
    if (likelihood > best.likelihood) best = { parts: [head, tail], likelihood };
  }
  return best.parts;
}

/** A German stem without the ending that the stemmer leaves on verbs and adjectives: "sandig" gives "sand". */
export function rootOf(stem: string): string {
  const root = stem.replace(/(?:ig|isch|lich|ung|e?t|st)$/, '');
  return root.length >= SHORTEST_PART ? root : stem;
}
