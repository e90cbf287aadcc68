import type { Language } from '../text/language.js';
import { stemOf } from '../text/terms.js';
import type { Library } from './library.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** One letter turns too many shorter words into other real words. */
const SHORTEST_CORRECTED = 6;
const SHORTEST_PART = 4;

/** Every spelling with one letter missing, added, replaced or swapped with the next. An umlaut is one letter. */
function* slipsOf(word: string): Generator<string> {
  for (let at = 0; at <= word.length; at++) {
    const head = word.slice(0, at);
    const tail = word.slice(at);
    yield head + tail.slice(1);
    yield head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2);
    for (const letter of [...LETTERS, 'ae', 'oe', 'ue']) {
      yield head + letter + tail;
      yield head + letter + tail.slice(1);
    }
  }
}

/** The most common known word that is one slip away. */
export function corrected(word: string, language: Language, library: Library): string | undefined {
  if (word.length < SHORTEST_CORRECTED || /\d/.test(word)) return undefined;
  const frequency = (known: string) => library.frequency(stemOf(known, language), language);
  const known = [...slipsOf(word)].filter((slip) => library.hasWord(slip, language));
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
