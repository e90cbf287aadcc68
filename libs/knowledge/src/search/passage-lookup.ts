import { Injectable } from '@nestjs/common';
import { grouped } from '#plants';
import type { Chunk } from '../chunks/chunk.dto.js';
import type { Language } from '../text/language.js';
import { chunkOf } from './knowledge-search.js';
import { Library } from './library.js';
import type { Entry, LoadedScope } from './loaded-scope.js';
import { LoadedScopes } from './loaded-scopes.js';

/** The shared knowledge as it is indexed at one moment. */
export class Lookup {
  private readonly library: Library;
  private readonly bySubject: Map<unknown, Entry[]>;
  private readonly chunks = new WeakMap<Entry, Chunk>();

  constructor(private readonly scope: LoadedScope) {
    this.library = new Library([scope]);
    this.bySubject = grouped(scope.entries, ({ sourceType, passage: { metadata } }) =>
      sourceType === 'master_data' ? metadata.species_key : metadata.topic,
    );
  }

  /** `word` comes from `wordsOf`. */
  hasWord(word: string, language: Language): boolean {
    return this.library.hasWord(word, language);
  }

  /** The first guide passage with this `metadata.topic`. */
  onTopic(topic: string, language: Language): Chunk | null {
    return this.chunkOf(this.bySubject.get(topic)?.find((entry) => entry.language === language));
  }

  /** Guides often tell how to recognise a thing in one passage, and name the one on what to do in `metadata.remedy`. */
  remedyFor({ metadata: { guide_key, remedy } }: Chunk): Chunk | null {
    const isRemedy = ({ passage: { metadata } }: Entry) =>
      metadata.guide_key === guide_key && metadata.chunk_id === remedy;
    return remedy ? this.chunkOf(this.scope.entries.find(isRemedy)) : null;
  }

  /** The master data's passage of this `metadata.kind` on a species. */
  onSpecies(speciesKey: string, kind: string, language: Language, phase?: string): Chunk | null {
    const fits = (entry: Entry) =>
      entry.language === language &&
      entry.passage.metadata.kind === kind &&
      (!phase || entry.phases.includes(phase.toLowerCase()));
    return this.chunkOf(this.bySubject.get(speciesKey)?.find(fits));
  }

  /** The same object each time. It is looked up and not searched for, so it fits exactly. */
  private chunkOf(entry: Entry | undefined): Chunk | null {
    if (entry && !this.chunks.has(entry)) this.chunks.set(entry, chunkOf(entry.passage, 1));
    return (entry && this.chunks.get(entry)) ?? null;
  }
}

/** Finds passages by what they are about, without a search. */
@Injectable()
export class PassageLookup {
  private readonly lookups = new WeakMap<LoadedScope, Lookup>();

  constructor(private readonly scopes: LoadedScopes) {}

  async current(): Promise<Lookup> {
    const [scope] = (await this.scopes.visibleTo(null)) as [LoadedScope];
    const lookup = this.lookups.get(scope) ?? new Lookup(scope);
    this.lookups.set(scope, lookup);
    return lookup;
  }
}
