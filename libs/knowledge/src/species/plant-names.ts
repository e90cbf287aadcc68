import { grouped } from '#plants';
import { memoized, phrasesOf, wordSet } from '../text/language-files.js';
import { type Language, LANGUAGES } from '../text/language.js';
import { typosOf } from '../text/typos.js';
import { plainWords } from '../text/words.js';
import { foldedName, type KnownSpecies, type Meaning, NameIndex } from './name-index.js';
import { groupNamed, isInGroup, type PlantGroup } from './plant-groups.js';
import { genusIn, taxonOf } from './taxon.js';

/**
 * - `exact`: a whole name from the catalogue, which no other plant shares.
 * - `loose`: probably these species, but by a typo, a genus, an informal or shared name, or with a doubtful neighbour.
 * - `similar`: a known name with an unknown word before it, which may be a variety or quite another plant.
 * - `unknown`: a plant that the catalogue lacks.
 * - `group`: a kind of plants, such as ferns.
 */
export type NameMatch = 'exact' | 'loose' | 'similar' | 'unknown' | 'group';

/** A plant that a text names. */
export interface Mention {
  /** As it is written, with the unknown word of a `similar` one. */
  name: string;
  /** Where its known words stand. */
  start: number;
  end: number;
  match: NameMatch;
  /** The likeliest first. For an unknown plant, the catalogue's species of the same genus. */
  species: KnownSpecies[];
  taxa: string[];
  /** Also set for a name such as "orchid", which is that of a species too. */
  group?: PlantGroup;
  /** The text speaks of something that is made of the plant. */
  isProduct: boolean;
  isDangerous: boolean;
}

interface Reading {
  language: Language;
  /** Tells real words from typos and from parts of unknown names. Without it, no typo is recognised. */
  isWord?: (word: string) => boolean;
  /** Names that are everyday words too, such as "box", count wherever they stand. */
  everydayNames?: boolean;
}

interface Token {
  word: string;
  folded: string;
  start: number;
  end: number;
  /** Nothing but spaces or a hyphen stands between it and the word before. */
  isJoined: boolean;
}

interface Found {
  length: number;
  meaning?: Meaning;
  group?: PlantGroup;
  /** The group that its last word names: a queen palm is a palm, although the catalogue lacks it. */
  kind?: PlantGroup;
  match?: NameMatch;
}

const LONGEST_NAME = 5;
const SHORTEST_PART = 4;
/** From this length on, a wrong letter counts as a typo. In shorter words it too often gives another word. */
const SHORTEST_WITH_TYPO = 7;

function tokensOf(text: string): Token[] {
  const matches = [...text.matchAll(/[\p{L}×][\p{L}\p{M}\d]*(?:['’]\p{L}+)?/gu)];
  return matches.map(({ 0: written, index: start }, at) => {
    const before = matches[at - 1];
    const gap = before && text.slice(before.index + before[0].length, start);
    const isJoined = gap !== undefined && /^(?:[^\S\n]+|-)$/.test(gap);
    return { word: plainWords(written), folded: foldedName(written), start, end: start + written.length, isJoined };
  });
}

const foldedLists = memoized((language: Language) =>
  memoized((list: string) => phrasesOf(language, list).map(foldedName)),
);

/** The words of a list with which a compound ends. */
const endingsOf = (word: string, language: Language, list: string): string[] =>
  foldedLists(language)(list).filter((part) => word.endsWith(part) && word.length - part.length >= SHORTEST_PART);

/** Finds the plants that a text names, by any of their names in any language. */
export class PlantNames {
  private readonly index: NameIndex;
  private readonly byTaxon: Map<string, KnownSpecies[]>;
  private readonly byGenus: Map<string, KnownSpecies[]>;
  private readonly byKey: Map<string, KnownSpecies>;

  constructor(private readonly catalogue: KnownSpecies[]) {
    this.index = new NameIndex(catalogue);
    this.byKey = new Map(catalogue.map((species) => [species.key, species]));
    this.byTaxon = grouped(catalogue, ({ scientific_name }) => taxonOf(scientific_name));
    this.byGenus = grouped(catalogue, ({ scientific_name }) => genusIn(taxonOf(scientific_name)));
  }

  /**
   * What a garden's plant is: its species on record, or else what its name suggests. "Kitchen basil" is probably
   * basil, but a nickname proves nothing.
   */
  identify(name: string, speciesKey: string | null): Mention {
    const recorded = this.byKey.get(speciesKey ?? '');
    const place = { name, start: 0, end: 0, isProduct: false, isDangerous: false };
    if (recorded) return { ...place, match: 'exact', species: [recorded], taxa: [taxonOf(recorded.scientific_name)] };
    const named = LANGUAGES.flatMap((language) => this.mentionsIn(name, { language })).at(-1);
    const match = named?.match === 'exact' ? 'loose' : (named?.match ?? 'unknown');
    return { species: [], taxa: [], ...place, ...named, name, match };
  }

  /** The plant that a text names and nothing else. Only the whole text can be an exact name. */
  stated(name: string): Mention {
    const [whole] = this.index.get(foldedName(name))?.isOfficial
      ? this.mentionsIn(name, { language: 'en', everydayNames: true })
      : [];
    return whole ?? this.identify(name, null);
  }

  /** The longest name wins, so a peace lily is no lily. */
  mentionsIn(text: string, reading: Reading): Mention[] {
    const tokens = tokensOf(text);
    const isListed = (list: string, token: Token | undefined) => wordSet(reading.language, list).has(token?.word ?? '');
    const mentions: Mention[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const found = this.nameAt(tokens, at, reading);
      if (!found) continue;
      const [first, last] = [tokens[at], tokens[at + found.length - 1]] as [Token, Token];
      const before = first.isJoined ? tokens[at - 1] : undefined;
      at += found.length - 1;
      const after = tokens[at + 1]?.isJoined ? tokens[at + 1] : undefined;
      if (first === last) {
        const isEveryday = !reading.everydayNames && isListed('everyday_names', first);
        if (isEveryday && !isListed('possessives', before)) continue;
        if (wordSet(reading.language, 'not_plants').has(`${before?.word} ${first.word}`)) continue;
        if (after && isListed('qualifiers', first) && this.nameAt(tokens, at + 1, reading)?.meaning) continue;
      }

      const mention = { ...this.meaningOf(found), start: first.start, end: last.end };
      const written = [first, last];
      const isOdd = (token: Token) => token.start >= (mentions.at(-1)?.end ?? 0) && !reading.isWord?.(token.word);
      if (mention.match === 'exact' || mention.match === 'loose') {
        const oddBefore = before && !isListed('before_whole_name', before);
        if (oddBefore || (after && !isListed('after_whole_name', after))) mention.match = 'loose';
        const linked = isListed('name_links', after) ? tokens[at + 2] : undefined;
        if (reading.isWord && oddBefore && isOdd(before)) written[0] = before;
        if (reading.isWord && linked && isOdd(linked)) written[1] = linked;
        if (written[0] !== first || written[1] !== last) mention.match = 'similar';
      }
      mentions.push({
        ...mention,
        name: text.slice(written[0]?.start, written[1]?.end),
        isProduct: isListed('made_of_plant', after),
      });
    }
    return mentions;
  }

  private meaningOf({ meaning, group, kind, match }: Found): Omit<Mention, 'name' | 'start' | 'end' | 'isProduct'> {
    if (!meaning) {
      const species = this.catalogue.filter((each) => group && isInGroup(each, group));
      return { match: 'group', species, taxa: [], group, isDangerous: false };
    }
    const { taxa, isOfficial, isDangerous } = meaning;
    const species = taxa.flatMap((taxon) => this.byTaxon.get(taxon) ?? this.byGenus.get(taxon) ?? []);
    if (species.length === 0) {
      const relatives = taxa.flatMap((taxon) => this.byGenus.get(genusIn(taxon)) ?? []);
      return { match: 'unknown', species: relatives, taxa, group: kind, isDangerous };
    }
    const isExact = isOfficial && taxa.length === species.length;
    return { match: match ?? (isExact ? 'exact' : 'loose'), species, taxa, group, isDangerous };
  }

  private nameAt(tokens: Token[], at: number, { language, isWord }: Reading): Found | undefined {
    const run = tokens.slice(at, at + LONGEST_NAME);
    const gap = run.findIndex(({ isJoined }, index) => index > 0 && !isJoined);
    const words = run.slice(0, gap < 0 ? undefined : gap).map(({ folded }) => folded);
    const word = run[0]?.word ?? '';
    const isStopWord = wordSet(language, 'stop').has(word);
    for (let length = words.length; length > 0; length--) {
      if (length === 1 && (isStopWord || wordSet(language, 'not_plants').has(word))) return undefined;
      const name = words.slice(0, length).join(' ');
      // "Lemon grass" is lemongrass, but "be an" is no bean.
      const inOneWord = length === 2 && !isStopWord ? this.index.get(words.slice(0, 2).join('')) : undefined;
      const meaning = this.index.get(name) ?? inOneWord;
      const group = groupNamed(name);
      const kind = groupNamed(words[length - 1] ?? '');
      if (meaning || group) return { length, meaning, group, kind };
    }
    return this.inCompound(words[0] ?? '', language) ?? (isWord && !isWord(word) ? this.misspelt(word) : undefined);
  }

  /** "Tomatenblätter" means the tomato, while "Wüstenrose" only ends like a rose. */
  private inCompound(word: string, language: Language): Found | undefined {
    for (const part of endingsOf(word, language, 'plant_parts')) {
      const head = word.slice(0, -part.length);
      const [meaning, group] = [this.index.get(head) ?? this.index.get(`${head}e`), groupNamed(head)];
      if (meaning || group) return { length: 1, meaning, group, match: 'loose' };
    }
    const [ending] = endingsOf(word, language, 'compound_names');
    const meaning = ending && endingsOf(word, language, 'not_plants').length === 0 && this.index.get(ending);
    return meaning ? { length: 1, meaning, match: 'similar' } : undefined;
  }

  private misspelt(word: string): Found | undefined {
    const undoubled = word.length > SHORTEST_PART ? [word.replace(/(\w)\1/, '$1')] : [];
    const typos =
      word.length >= SHORTEST_WITH_TYPO ? [...typosOf(word)].filter(([initial]) => initial === word[0]) : [];
    for (const spelling of [...undoubled, ...typos]) {
      const meaning = this.index.get(spelling.replace(/([aou])e+/g, '$1'));
      if (meaning) return { length: 1, meaning, match: 'loose' };
    }
    return undefined;
  }
}
