import { sql, type SqlDatabase, table } from '#storage';
import type { SourceType } from '../chunks/chunk.dto.js';
import type { Embedded, Space } from '../embedding/embedder.js';
import { type ChunkRow, chunkTable, valueList } from '../indexing/chunk.repository.js';
import type { Entry, LoadedScope } from '../search/loaded-scope.js';

/** The position of the mean of a passage's questions. Its windows and the questions themselves count from 0. */
export const MEAN_POSITION = -1;

/** To the nearest of a passage's vectors, and to that mean if it has one. */
export interface Cosines {
  nearest: number;
  mean: number | null;
}

/** One vector of one passage. */
interface VectorRow {
  tenant_key: string;
  space: string;
  text_hash: string;
  position: number;
  source_type: SourceType;
  embedding: Buffer | string;
}

export const vectorTable = table<VectorRow>('ai_vector_chunks', {
  columns: {
    tenant_key: 'text',
    space: 'text',
    text_hash: 'text',
    position: 'integer',
    source_type: 'text',
    embedding: 'vector',
  },
  primaryKey: ['tenant_key', 'space', 'text_hash', 'position'],
  derived: true,
});

export type Unembedded = Pick<ChunkRow, 'text_hash' | 'source_type'>;

export interface VectorQuery extends Embedded {
  scope: LoadedScope;
  /** The scope's entries that may be found. */
  eligible: Entry[];
  /** Those of them whose cosine is needed however low it is. */
  wanted: Entry[];
}

/** `ai_vector_chunks`. Every read names its space, so the vectors of two models never meet. */
export abstract class VectorStore {
  constructor(protected readonly database: SqlDatabase) {}

  /** Adds to `cosines`: for the wanted entries, and at least the nearest others. */
  abstract score(query: VectorQuery, cosines: Map<Entry, Cosines>): Promise<void>;

  /** Called when the global knowledge is complete in a new space. */
  abstract prepareSearch(space: Space): Promise<void>;

  protected abstract encode(vector: Float32Array): VectorRow['embedding'];

  /** The passages that have no vectors yet. Guides come first, since they answer most questions. */
  missing(tenantKey: string, space: Space): Promise<Unembedded[]> {
    return this.database.all(sql`
      SELECT DISTINCT text_hash, source_type FROM ${chunkTable} AS chunk
      WHERE tenant_key = ${tenantKey} AND NOT EXISTS (
        SELECT 1 FROM ${vectorTable}
        WHERE tenant_key = chunk.tenant_key AND space = ${space.id} AND text_hash = chunk.text_hash)
      ORDER BY source_type, text_hash`);
  }

  textsOf(tenantKey: string, passages: Unembedded[]): Promise<(Unembedded & Pick<ChunkRow, 'body'>)[]> {
    return this.database.all(sql`
      SELECT text_hash, source_type, min(body) AS body FROM ${chunkTable}
      WHERE tenant_key = ${tenantKey} AND text_hash IN (${valueList(passages.map(({ text_hash }) => text_hash))})
      GROUP BY text_hash, source_type`);
  }

  async save(rows: (Omit<VectorRow, 'embedding'> & { vector: Float32Array })[]): Promise<void> {
    const encoded = rows.map(({ vector, ...row }) => ({ ...row, embedding: this.encode(vector) }));
    await this.database.atomic([this.database.insertion(vectorTable, encoded, 'ignore')]);
  }

  /** Removes the vectors of other spaces, and those of passages that are gone. */
  async prune(tenantKey: string, space: Space): Promise<void> {
    await this.database.atomic([
      sql`DELETE FROM ${vectorTable} WHERE tenant_key = ${tenantKey} AND (space <> ${space.id} OR NOT EXISTS (
        SELECT 1 FROM ${chunkTable} AS chunk
        WHERE chunk.tenant_key = ${tenantKey} AND chunk.text_hash = ${vectorTable}.text_hash))`,
    ]);
  }
}
