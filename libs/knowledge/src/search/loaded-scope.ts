import type { SourceType } from '../chunks/chunk.dto.js';
import { type Passage, textsIn } from '../chunks/passage.js';
import { canonicalCategory } from '../guides/categories.js';
import { taxonOf } from '../species/taxon.js';
import { KeywordIndex } from './keyword-index.js';

/** A passage with what a search asks about it, worked out once. */
export interface Entry {
  passage: Passage;
  textHash: string;
  /** Settles ties. */
  order: number;
  language: string;
  sourceType: SourceType;
  category: string;
  phases: string[];
  /** What the passage is about, if it is about particular plants. */
  taxa: string[];
  /** Itself and its translations. */
  versions: Entry[];
}

/** Guides and master data are indexed apart, so that hundreds of similar records do not make a guide's words common. */
export interface Shelf {
  language: string;
  isMasterData: boolean;
  index: KeywordIndex<Entry>;
}

/** The global knowledge, or one tenant's, in memory. */
export class LoadedScope {
  readonly entries: Entry[] = [];
  readonly shelves: Shelf[] = [];
  vectorGeneration = '';
  private readonly translations = new Map<string, Entry[]>();

  constructor(readonly tenantKey: string) {}

  add(passage: Passage, textHash: string): void {
    const { metadata, language, translation_key } = passage;
    const isMasterData = passage.source_type === 'master_data';
    const versions = (translation_key !== null && this.translations.get(translation_key)) || [];
    const entry: Entry = {
      passage,
      textHash,
      order: this.entries.length,
      language,
      sourceType: passage.source_type,
      category: canonicalCategory(textsIn(metadata.category)[0] ?? ''),
      phases: textsIn(metadata.applicable_phases).map((phase) => phase.toLowerCase()),
      taxa: textsIn(metadata.species).map(taxonOf),
      versions,
    };
    this.entries.push(entry);
    versions.push(entry);
    if (translation_key !== null) this.translations.set(translation_key, versions);
    this.shelfFor(language, isMasterData).index.add(entry, passage);
  }

  private shelfFor(language: string, isMasterData: boolean): Shelf {
    let shelf = this.shelves.find((known) => known.language === language && known.isMasterData === isMasterData);
    if (!shelf) this.shelves.push((shelf = { language, isMasterData, index: new KeywordIndex() }));
    return shelf;
  }
}
