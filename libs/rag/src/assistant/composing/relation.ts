import { type Chunk, genusOf, type KnownSpecies, plainWords, type SpeciesLexicon, textsIn } from '#knowledge';
import { cue } from '../question/cue.js';

/** What a text is about: the plant in question, only other plants, or plants in general. */
export type Relation = 'own' | 'other' | 'general';

const hasName = (pattern: RegExp) => (species: KnownSpecies) => species.common_names.some((name) => pattern.test(name));

/** Kinds of plants that guides address together. */
const GROUPS: [RegExp, (species: KnownSpecies) => boolean][] = [
  [cue('orchids?, orchideen?'), ({ care_style }) => care_style === 'orchid'],
  [
    cue('succulents?, cact(us|i), sukkulenten?, kaktus, kakteen'),
    ({ care_style }) => care_style === 'succulent' || care_style === 'cactus',
  ],
  [cue('ferns?, (zimmer)?farne?n?'), ({ care_style }) => care_style === 'fern'],
  [cue('calatheas?, calatheen'), ({ care_style }) => care_style === 'calathea'],
  [cue('palms?, (zimmer)?palmen?'), hasName(/palme?$/i)],
  [cue('citrus, zitrus*'), (species) => genusOf(species) === 'citrus'],
  [cue('fruit trees?, obstbaum*, obstbaeume*'), (species) => species.growth_habit === 'tree' && species.allows_harvest],
  [cue('lawns?, rasen*'), () => false],
];

export const namesGroup = (words: string): boolean => GROUPS.some(([group]) => group.test(words));

/** Tells advice for `subjects` from advice for other plants. Without subjects, whatever names a plant is `other`. */
export class Relations {
  constructor(
    private readonly lexicon: SpeciesLexicon,
    private readonly subjects: readonly KnownSpecies[],
    /** From `plainWords`. A group that it names counts as a subject. */
    private readonly question: string,
  ) {}

  /** `words` come from `plainWords`. */
  ofWords(words: string): Relation {
    const mentions = this.lexicon.mentionsIn(words);
    const groups = GROUPS.filter(([group]) => group.test(words));
    const own =
      mentions.some((mention) =>
        this.subjects.some(
          (subject) =>
            mention.species.some(({ key }) => key === subject.key) || mention.words.join(' ') === genusOf(subject),
        ),
      ) || groups.some(([group, includes]) => this.subjects.some(includes) || group.test(this.question));
    if (own) return 'own';
    return mentions.length + groups.length > 0 ? 'other' : 'general';
  }

  /** Whether a title names further plants: "Dahlias, gladioli and geraniums". */
  namesSeveral(words: string): boolean {
    return new Set(this.lexicon.mentionsIn(words).map(({ species }) => species[0])).size > 1;
  }

  /** By its title and the species in its metadata. */
  ofChunk({ title, metadata }: Chunk): Relation {
    const stated = [metadata.species, metadata.host_plants].flatMap(textsIn);
    const relations = [title, ...stated].map((text) => this.ofWords(plainWords(text)));
    return relations.includes('own') ? 'own' : relations.includes('other') ? 'other' : 'general';
  }
}
