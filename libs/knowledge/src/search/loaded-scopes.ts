import { Injectable } from '@nestjs/common';
import { BUILT_IN } from '#storage';
import { ChunkRepository, passageIn, type ScopeRow } from '../indexing/chunk.repository.js';
import { paced } from '../indexing/paced.js';
import { TextIndexer } from '../indexing/text-indexer.js';
import { LoadedScope } from './loaded-scope.js';

/** For all tenants together, in characters of stored text. */
const TENANT_BUDGET = 20_000_000;

interface Cached {
  generation: string;
  scope: Promise<LoadedScope>;
  size: number;
}

/** This process's keyword indexes: the global one, and those of the tenants that searched most recently. */
@Injectable()
export class LoadedScopes {
  private readonly cache = new Map<string, Cached>();

  constructor(
    private readonly chunks: ChunkRepository,
    private readonly textIndexer: TextIndexer,
  ) {}

  /** The global knowledge, followed by the tenant's if it has any. Each is as it is stored at this moment. */
  async visibleTo(tenantKey: string | null): Promise<LoadedScope[]> {
    const rows = await this.chunks.scopes(tenantKey ? [BUILT_IN, tenantKey] : [BUILT_IN]);
    if (rows.some(({ tenant_key }) => tenant_key === BUILT_IN)) {
      return Promise.all(
        rows.sort((a, b) => a.tenant_key.length - b.tenant_key.length).map((row) => this.current(row)),
      );
    }
    // On the very first start, a search waits a moment for the text rather than finding nothing.
    await this.textIndexer.sync(BUILT_IN);
    return this.visibleTo(tenantKey);
  }

  private async current({ tenant_key: tenantKey, text_generation, vector_generation }: ScopeRow): Promise<LoadedScope> {
    let cached = this.cache.get(tenantKey);
    if (cached?.generation !== text_generation)
      cached = { generation: text_generation, size: 0, scope: this.load(tenantKey) };
    // A map keeps the order of insertion, which makes its first entry the least recently used.
    this.cache.delete(tenantKey);
    this.cache.set(tenantKey, cached);
    try {
      return Object.assign(await cached.scope, { vectorGeneration: vector_generation });
    } catch (error) {
      this.cache.delete(tenantKey);
      throw error;
    }
  }

  private async load(tenantKey: string): Promise<LoadedScope> {
    const scope = new LoadedScope(tenantKey);
    let size = 0;
    for await (const row of paced(await this.chunks.passages(tenantKey))) {
      scope.add(passageIn(row), row.text_hash);
      size += row.body.length;
    }
    const cached = this.cache.get(tenantKey);
    if (cached && tenantKey !== BUILT_IN) cached.size = size;
    this.makeRoom(tenantKey);
    return scope;
  }

  private makeRoom(forTenant: string): void {
    let used = [...this.cache.values()].reduce((sum, { size }) => sum + size, 0);
    for (const [tenantKey, { size }] of this.cache) {
      if (used <= TENANT_BUDGET) return;
      if (tenantKey === BUILT_IN || tenantKey === forTenant) continue;
      this.cache.delete(tenantKey);
      used -= size;
    }
  }
}
