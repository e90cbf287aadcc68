import type { SpeciesInput } from '#catalog';
import type { Doc } from '#storage';
import { plainWords } from '../text/words.js';
import { formsOf, PART_OF_PLANT, SHORTEST_WITH_SLIP, slipsOf } from './name-forms.js';
import { genusIn, taxonOf } from './taxon.js';

export type KnownSpecies = Doc<SpeciesInput>;

export interface Mention {
  /** More than one when they share the name, or it is that of a genus. */
  species: KnownSpecies[];
  /** The words of the name, from `plainWords`. */
  words: string[];
  misspelt: boolean;
}

const LONGEST_NAME = 4;
const SHORTEST_COMPOUND = 8;
/** Also colours and everyday words, so they name a plant only as "my orange". */
const EVERYDAY = /^(?:orange[nr]?|box(?:es)?|rande[nr]?|wein\w*|elder|piper|dosten?)$/;
const QUALIFIER = /^(?:cherry|plum|grape|lemon|apple|garlic|pear|ginger)$/;
const OWNED = /^(?:my|our|mein\w*|unser\w*)$/;
/** "Lavender oil" and "pea-sized" are not about the plant. */
const MADE_INTO = /^(?:oil|ol|juice|vinegar|cider|peels?|spray|extract|tea|sized|soup|sauce|pie|cake|bread|pickers?)$/;

const folded = (words: string): string => words.replace(/([aou])e+/g, '$1');

export const genusOf = ({ scientific_name }: SpeciesInput): string => genusIn(taxonOf(scientific_name));

export const namedSpecies = (mentions: Mention[]): KnownSpecies[] => [
  ...new Set(mentions.flatMap(({ species }) => species)),
];

/** Finds the species that a text names, by any of their names in any language. */
export class SpeciesLexicon {
  private readonly byName = new Map<string, KnownSpecies[]>();
  private readonly bySlip = new Map<string, KnownSpecies[]>();
  /** The first words of names that have several. */
  private readonly openers = new Set<string>();
  private readonly genera: Set<string>;

  constructor(all: KnownSpecies[]) {
    this.genera = new Set(all.map(genusOf));
    const namesOf = (species: KnownSpecies) =>
      [species.scientific_name, ...species.synonyms, ...species.common_names].map((name) =>
        folded(plainWords(name.replaceAll('×', ' x '))),
      );
    // A name as it is written wins over another name's plural, and that over a genus.
    this.enter(this.byName, all, namesOf);
    this.enter(this.byName, all, (species) => namesOf(species).flatMap(formsOf));
    this.enter(this.byName, all, (species) => [genusOf(species), `${genusOf(species)}s`].map(folded));
    this.enter(this.bySlip, all, (species) =>
      namesOf(species).flatMap((name) =>
        [name, `${name}s`, `${name}n`].flatMap((form) => (name.length >= SHORTEST_WITH_SLIP ? slipsOf(form) : [])),
      ),
    );
    for (const name of this.byName.keys()) if (name.includes(' ')) this.openers.add(name.split(' ', 1)[0] ?? '');
  }

  /** A guide's `metadata.species` may name a pathogen instead. */
  isPlant(taxon: string): boolean {
    return this.genera.has(genusIn(taxon));
  }

  speciesIn(text: string, options?: { slips: boolean }): KnownSpecies[] {
    return namedSpecies(this.mentionsIn(plainWords(text), options));
  }

  /** `words` come from `plainWords`. The longest name wins, so a peace lily is no lily. */
  mentionsIn(words: string, { slips = false } = {}): Mention[] {
    const written = words.split(' ');
    const tokens = folded(words).split(' ');
    const mentions: Mention[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const [length, named] = this.nameAt(tokens, at);
      const species = named ?? (slips ? this.misspeltAs(tokens[at] ?? '') : undefined);
      if (!species) continue;
      const start = at;
      at += length - 1;
      const everyday = length === 1 && EVERYDAY.test(tokens[start] ?? '') && !OWNED.test(tokens[start - 1] ?? '');
      // In "cherry tomato" the last name counts.
      const qualifies = QUALIFIER.test(tokens[start] ?? '') && this.nameAt(tokens, at + 1)[1];
      if (!everyday && !qualifies && !MADE_INTO.test(tokens[at + 1] ?? ''))
        mentions.push({ species, words: written.slice(start, at + 1), misspelt: !named });
    }
    return mentions;
  }

  private nameAt(tokens: string[], at: number): [length: number, species: KnownSpecies[] | undefined] {
    const word = tokens[at] ?? '';
    for (let length = this.openers.has(word) ? Math.min(LONGEST_NAME, tokens.length - at) : 1; length > 0; length--) {
      const species = this.byName.get(length === 1 ? word : tokens.slice(at, at + length).join(' '));
      if (species) return [length, species];
    }
    return [1, word.length < SHORTEST_COMPOUND ? undefined : this.byName.get(word.replace(PART_OF_PLANT, ''))];
  }

  private misspeltAs(word: string): KnownSpecies[] | undefined {
    return (
      this.bySlip.get(word) ??
      (word.length > SHORTEST_WITH_SLIP ? this.byName.get(word.replace(/(\w)\1/, '$1')) : undefined)
    );
  }

  private enter(
    index: Map<string, KnownSpecies[]>,
    all: KnownSpecies[],
    namesOf: (species: KnownSpecies) => string[],
  ): void {
    const taken = new Set(index.keys());
    for (const species of all) {
      for (const name of new Set(namesOf(species))) {
        if (name && !taken.has(name)) index.set(name, [...(index.get(name) ?? []), species]);
      }
    }
  }
}
