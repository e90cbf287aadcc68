import type { SpeciesInput } from '#catalog';
import type { Doc } from '#storage';
import { commaSeparated, languageLines, memoized, wordSet } from '../text/language-files.js';
import { type Language, LANGUAGES } from '../text/language.js';
import { plainWords } from '../text/words.js';
import { genusIn, taxonOf } from './taxon.js';

export type KnownSpecies = Doc<SpeciesInput>;

/** What one name stands for. */
export interface Meaning {
  /** The likeliest first. Some may be missing from the catalogue. */
  taxa: string[];
  /** The catalogue gives this name to the first taxon. */
  isOfficial: boolean;
  /** It can mean a dangerous plant that the catalogue lacks. */
  isDangerous: boolean;
}

interface Name {
  meaning: Meaning;
  text: string;
  language: Language;
}

const LISTS = ['shared-names', 'informal-names', 'not-in-catalogue'];
/** Each plural's ending, with that of its singular. */
const IRREGULAR_PLURALS: Record<Language, string[][]> = {
  en: [
    ['ies', 'y'],
    ['i', 'us'],
    ['ive', 'ives'],
  ],
  de: [['en', 'a']],
};

/** A name as it is looked up. Umlauts lose their e, so that "Bäume" meets "Baum". */
export const foldedName = (name: string): string => plainWords(name.replaceAll('×', ' x ')).replace(/([aou])e+/g, '$1');

const plurals = memoized((language: Language) => [
  ...[...wordSet(language, 'plural_endings')].map((ending) => [ending, '']),
  ...IRREGULAR_PLURALS[language],
]);

/** What a folded name may be the plural of. */
export const singularsOf = (name: string, language: Language): string[] =>
  plurals(language).flatMap(([plural = '', singular]) =>
    name.endsWith(plural) ? name.slice(0, -plural.length) + singular : [],
  );

/** "Roter Fingerhut" and "roten Fingerhut" are the same. */
const undeclined = (name: string) => name.replace(/^(\w+e)[mnrs] /, '$1 ');

/** "Devil's ivy" is also typed without its apostrophe. */
const namesIn = (texts: string[], language: Language, meaning: Meaning): Name[] =>
  [...new Set(texts.flatMap((text) => [text, text.replace(/['’]/g, '')]).map(foldedName))].map((text) => ({
    meaning,
    text,
    language,
  }));

function catalogueNames(species: KnownSpecies): Name[] {
  const { scientific_name, synonyms, common_names, common_names_de: german } = species;
  const meaning = { taxa: [taxonOf(scientific_name)], isOfficial: true, isDangerous: false };
  const others = [scientific_name, ...synonyms, ...species.common_names_en];
  return [
    ...namesIn([...others, ...common_names.filter((name) => !german.includes(name))], 'en', meaning),
    ...namesIn(german, 'de', meaning),
  ];
}

function listedNames(line: string): Name[] {
  const [scientific = [], english = [], german = []] = line.replace(/^!/, '').split(/[:;]/).map(commaSeparated);
  const meaning = { taxa: scientific.map(taxonOf), isOfficial: false, isDangerous: line.startsWith('!') };
  const own = scientific.length === 1 ? scientific : [];
  return [...namesIn([...own, ...english], 'en', meaning), ...namesIn(german, 'de', meaning)];
}

/** The catalogue's names and genera, and the lists in `languages/plants`. */
export class NameIndex {
  private readonly names: Record<Language, Map<string, Meaning>> = { de: new Map(), en: new Map() };
  /** By their folded names. */
  private readonly genera: Map<string, string>;

  constructor(catalogue: KnownSpecies[]) {
    const genera = catalogue.map(({ scientific_name }) => genusIn(taxonOf(scientific_name)));
    this.genera = new Map(genera.map((genus) => [foldedName(genus), genus]));
    const listed = LISTS.flatMap((list) => languageLines(`plants/${list}.txt`)).flatMap(listedNames);
    for (const { text, language, meaning } of [...catalogue.flatMap(catalogueNames), ...listed]) {
      for (const key of new Set([undeclined(text), text.replaceAll(' ', '')])) {
        this.names[language].set(key, joined([this.names[language].get(key), meaning]) ?? meaning);
      }
    }
  }

  /** `name` comes from `foldedName`. A name as it is written wins over another name's plural, and the catalogue's over a genus. */
  get(name: string): Meaning | undefined {
    const key = undeclined(name);
    const inPlural = (language: Language) => singularsOf(key, language).map((each) => this.names[language].get(each));
    const genus = this.genera.get(name) ?? this.genera.get(name.replace(/s$/, ''));
    const meaning =
      joined(LANGUAGES.map((language) => this.names[language].get(key))) ?? joined(LANGUAGES.flatMap(inPlural));
    const beyond = meaning?.taxa.filter((taxon) => genusIn(taxon) !== genus) ?? [];
    // A list may say which of its species people mean: nobody calls a snake plant a dracaena.
    const isNarrowed = (meaning?.taxa.length ?? 0) - beyond.length > 1;
    if (!genus || meaning?.isOfficial || isNarrowed) return meaning;
    return { taxa: [genus, ...beyond], isOfficial: false, isDangerous: false };
  }
}

function joined(candidates: (Meaning | undefined)[]): Meaning | undefined {
  const meanings = candidates.filter((meaning) => meaning !== undefined);
  if (meanings.length < 2) return meanings[0];
  meanings.sort((a, b) => Number(b.isOfficial) - Number(a.isOfficial));
  return {
    taxa: [...new Set(meanings.flatMap(({ taxa }) => taxa))],
    isOfficial: meanings.some(({ isOfficial }) => isOfficial),
    isDangerous: meanings.some(({ isDangerous }) => isDangerous),
  };
}
