import type { SourceType } from '../chunks/chunk.dto.js';
import { hasEnoughQuestions, type Passage, textsIn } from '../chunks/passage.js';
import { canonicalCategory } from '../guides/categories.js';
import { KeywordIndex } from './keyword-index.js';
import { QuestionIndex } from './question-index.js';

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
  hasQuestions: boolean;
  /** It is master data on one species, other than its cultivars. */
  isSpeciesFact: boolean;
  /** Itself and its translations. */
  versions: Entry[];
}

/** Guides and master data are indexed apart, so that hundreds of similar records do not make a guide's words common. */
export interface Shelf {
  language: string;
  isMasterData: boolean;
  index: KeywordIndex<Entry>;
  /** Only for guides. */
  questions: QuestionIndex<Entry> | null;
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
      hasQuestions: false,
      isSpeciesFact: isMasterData && 'species' in metadata && metadata.kind !== 'cultivars',
      versions,
    };
    this.entries.push(entry);
    versions.push(entry);
    if (translation_key !== null) this.translations.set(translation_key, versions);
    const { index, questions } = this.shelfFor(language, isMasterData);
    index.add(entry, passage);
    entry.hasQuestions = Boolean(questions?.add(entry, passage)) && hasEnoughQuestions(passage);
  }

  private shelfFor(language: string, isMasterData: boolean): Shelf {
    let shelf = this.shelves.find((known) => known.language === language && known.isMasterData === isMasterData);
    if (!shelf) {
      const questions = isMasterData ? null : new QuestionIndex<Entry>(language);
      this.shelves.push((shelf = { language, isMasterData, index: new KeywordIndex(), questions }));
    }
    return shelf;
  }
}
