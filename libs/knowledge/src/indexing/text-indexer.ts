import { Injectable } from '@nestjs/common';
import { describeError, Settings } from '#config';
import { BUILT_IN, Leases, StoreUnavailableError } from '#storage';
import { digest } from '../chunks/passage.js';
import { CustomGuideRepository } from '../custom-guides/custom-guide.repository.js';
import { guidesIn } from '../guides/guide-folders.js';
import { MasterDataSource } from '../master-data/master-data-source.js';
import { ChunkRepository, type ChunkRow } from './chunk.repository.js';
import { paced } from './paced.js';
import type { Source, SourceList } from './source.js';

/** Raise this when the same source gives other passages than before. */
const FORMAT = '2';
/** Raise this too when the same passage gives other vectors. */
const VECTOR_FORMAT = '1';

interface TextOutcome {
  files: number;
  removed: number;
  /** One line for each source that was skipped. */
  warnings: string[];
  /** One line for each folder that could not be read. */
  failures: string[];
}

const fingerprintOf = (source: Source) => `${FORMAT}:${source.fingerprint}`;

async function rowsOf(tenant_key: string, source: Source): Promise<ChunkRow[]> {
  const rows: ChunkRow[] = [];
  for await (const passage of paced(await source.passages())) {
    const { source_key, source_type, title, content, questions = [] } = passage;
    rows.push({
      tenant_key,
      origin: source.origin,
      position: rows.length,
      fingerprint: fingerprintOf(source),
      source_key,
      source_type,
      text_hash: digest(VECTOR_FORMAT, source_type, title, content, ...questions),
      body: JSON.stringify(passage),
    });
  }
  return rows;
}

/** The quick first half of indexing, after which keywords find everything. */
@Injectable()
export class TextIndexer {
  constructor(
    private readonly chunks: ChunkRepository,
    private readonly customGuides: CustomGuideRepository,
    private readonly masterData: MasterDataSource,
    private readonly leases: Leases,
    private readonly settings: Settings,
  ) {}

  /** Reads only the sources that changed. One that cannot be read keeps the chunks that it had. */
  sync(tenantKey: string, signal?: AbortSignal): Promise<TextOutcome> {
    const work = async (held: AbortSignal) => this.apply(tenantKey, await this.sourcesOf(tenantKey), held);
    return this.leases.hold(`knowledge-text:${tenantKey}`, work, signal);
  }

  private async sourcesOf(tenantKey: string): Promise<SourceList> {
    if (tenantKey !== BUILT_IN) return this.customGuides.sourcesOf(tenantKey);
    const [guides, masterData] = await Promise.all([guidesIn(this.settings.knowledgeDirs), this.masterData.read()]);
    return { ...guides, sources: [...guides.sources, masterData] };
  }

  private async apply(
    tenantKey: string,
    { sources, unreadable }: SourceList,
    signal: AbortSignal,
  ): Promise<TextOutcome> {
    const stored = await this.chunks.outline(tenantKey);
    const fingerprints = new Map(stored.map(({ origin, fingerprint }) => [origin, fingerprint]));
    const isKept = (origin: string) => unreadable.some(({ prefix }) => origin.startsWith(prefix));
    const outdated = new Set([...fingerprints.keys()].filter((origin) => !isKept(origin)));
    const rows: ChunkRow[] = [];
    const warnings: string[] = [];
    let files = 0;
    for await (const source of paced(sources, signal)) {
      try {
        if (fingerprints.get(source.origin) === fingerprintOf(source)) outdated.delete(source.origin);
        else for (const row of await rowsOf(tenantKey, source)) rows.push(row);
        if (source.isFile) files++;
      } catch (error) {
        if (error instanceof StoreUnavailableError) throw error;
        outdated.delete(source.origin);
        warnings.push(`${source.label} was skipped. ${describeError(error)}`);
      }
    }
    signal.throwIfAborted();
    if (outdated.size > 0 || rows.length > 0 || (await this.chunks.scopes([tenantKey])).length === 0) {
      await this.chunks.replace(tenantKey, [...outdated], rows);
    }
    const written = new Set(rows.map(({ source_key }) => source_key));
    const removed = stored.filter(({ origin, source_key }) => outdated.has(origin) && !written.has(source_key)).length;
    return { files, removed, warnings, failures: unreadable.map(({ reason }) => reason) };
  }
}
