import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { joinSql, type Sql, sql, SqlDatabase, table } from '#storage';
import type { SourceType } from '../chunks/chunk.dto.js';
import type { Passage } from '../chunks/passage.js';

export interface ChunkRow {
  tenant_key: string;
  origin: string;
  position: number;
  /** Of the source, as it was when this row was written. */
  fingerprint: string;
  source_key: string;
  source_type: SourceType;
  /** Names the passage's vectors, which thus survive a change to its file or its metadata. */
  text_hash: string;
  /** The passage, as JSON. */
  body: string;
}

/** The global knowledge (`BUILT_IN`) or one tenant's. A new generation tells every process to load that part again. */
export interface ScopeRow {
  tenant_key: string;
  text_generation: string;
  vector_generation: string;
  /** The space in which every chunk had its vectors at the end of the last complete run. */
  space: string | null;
}

export const chunkTable = table<ChunkRow>('knowledge_chunks', {
  columns: {
    tenant_key: 'text',
    origin: 'text',
    position: 'integer',
    fingerprint: 'text',
    source_key: 'text',
    source_type: 'text',
    text_hash: 'text',
    body: 'text',
  },
  primaryKey: ['tenant_key', 'origin', 'position'],
  indexes: [['tenant_key', 'text_hash']],
  derived: true,
});

export const scopeTable = table<ScopeRow>('knowledge_scopes', {
  columns: { tenant_key: 'text', text_generation: 'text', vector_generation: 'text', space: 'text' },
  primaryKey: ['tenant_key'],
  derived: true,
});

export const valueList = (values: readonly string[]): Sql =>
  joinSql(
    values.map((value) => sql`${value}`),
    ', ',
  );

export const passageIn = ({ body }: Pick<ChunkRow, 'body'>): Passage => JSON.parse(body) as Passage;

/** The indexed text. It needs no model, and on PostgreSQL no extension. */
@Injectable()
export class ChunkRepository {
  constructor(private readonly database: SqlDatabase) {}

  scopes(tenantKeys: readonly string[]): Promise<ScopeRow[]> {
    return this.database.all(sql`SELECT * FROM ${scopeTable} WHERE tenant_key IN (${valueList(tenantKeys)})`);
  }

  async scopeKeys(): Promise<string[]> {
    const rows = await this.database.all<ScopeRow>(sql`SELECT tenant_key FROM ${scopeTable}`);
    return rows.map(({ tenant_key }) => tenant_key);
  }

  /** Of one scope, or of all. */
  async count(tenantKey?: string): Promise<number> {
    const where = tenantKey === undefined ? sql`` : sql`WHERE tenant_key = ${tenantKey}`;
    const [row] = await this.database.all<{ count: number }>(sql`SELECT count(*) AS count FROM ${chunkTable} ${where}`);
    return row?.count ?? 0;
  }

  outline(tenantKey: string): Promise<Pick<ChunkRow, 'origin' | 'fingerprint' | 'source_key' | 'text_hash'>[]> {
    return this.database.all(
      sql`SELECT origin, fingerprint, source_key, text_hash FROM ${chunkTable} WHERE tenant_key = ${tenantKey}`,
    );
  }

  /** In an order that is the same in every database, since it settles ties in a search. */
  async passages(tenantKey: string): Promise<Pick<ChunkRow, 'text_hash' | 'body'>[]> {
    const rows = await this.database.all<ChunkRow>(
      sql`SELECT origin, position, text_hash, body FROM ${chunkTable} WHERE tenant_key = ${tenantKey}`,
    );
    return rows.sort((a, b) => Number(a.origin > b.origin) - Number(a.origin < b.origin) || a.position - b.position);
  }

  /** All at once, so that a search sees either the old text or the new. */
  async replace(tenantKey: string, origins: readonly string[], rows: readonly ChunkRow[]): Promise<void> {
    await this.database.atomic([
      ...origins.map((origin) => sql`DELETE FROM ${chunkTable} WHERE tenant_key = ${tenantKey} AND origin = ${origin}`),
      this.database.insertion(chunkTable, rows),
      sql`INSERT INTO ${scopeTable} (tenant_key, text_generation, vector_generation) VALUES (${tenantKey}, ${randomUUID()}, '')
        ON CONFLICT (tenant_key) DO UPDATE SET text_generation = excluded.text_generation`,
    ]);
  }

  /** Makes stored vectors known to searches. `space` is given once they are complete. */
  async publishVectors(tenantKey: string, space: string | null): Promise<void> {
    await this.database.atomic([
      sql`UPDATE ${scopeTable} SET vector_generation = ${randomUUID()}, space = coalesce(${space}, space)
        WHERE tenant_key = ${tenantKey}`,
    ]);
  }
}
