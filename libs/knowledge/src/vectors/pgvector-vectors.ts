import pgvector from 'pgvector';
import { BUILT_IN, raw, type Sql, sql } from '#storage';
import type { Space } from '../embedding/embedder.js';
import type { Entry } from '../search/loaded-scope.js';
import { type Cosines, MEAN_POSITION, type VectorQuery, VectorStore, vectorTable } from './vector-store.js';

const INDEX_PREFIX = 'ai_vector_chunks_hnsw_';
const MAX_INDEXED_DIMENSION = 2000;
const NEAREST_VECTORS = 100;
/** So few passages are compared exactly: after a narrow filter, little would be left of the nearest. */
const FEW = 200;
/**
 * Without this setting, a filter is applied only to the first 40 neighbours. As a condition it is made once, before the
 * scan, and ends with the statement, which spares the three round trips of a transaction.
 */
const SCAN_ON = raw(`(SELECT set_config('hnsw.iterative_scan', 'relaxed_order', true)) IS NOT NULL`);

// The column has no fixed dimension, so the index is on a cast of one space's rows. A query must repeat both literally.
const typed = ({ dimension }: Space) => raw(`(embedding::vector(${dimension}))`);
const indexedRows = ({ id }: Space) => raw(`tenant_key = '' AND space = '${id}'`);

/**
 * The global knowledge is searched through an HNSW index. A tenant's vectors are compared exactly, by way of the
 * primary key: in an index shared by all, a small tenant's would be lost among the others.
 */
export class PgvectorVectors extends VectorStore {
  async score(query: VectorQuery, cosines: Map<Entry, Cosines>): Promise<void> {
    const { vector, space, scope, eligible, wanted } = query;
    const question = sql`${this.encode(vector)}::vector`;
    const isExact = scope.tenantKey !== BUILT_IN || eligible.length <= FEW;
    const entries = isExact ? eligible : [...wanted, ...(await this.nearest(query, question))];
    const rows = await this.database.all<{ text_hash: string } & Cosines>(sql`
      SELECT text_hash, 1 - min(distance) FILTER (WHERE NOT is_mean) AS nearest, 1 - min(distance) FILTER (WHERE is_mean) AS mean
      FROM (
        SELECT text_hash, position = ${MEAN_POSITION} AS is_mean, embedding <=> ${question} AS distance FROM ${vectorTable}
        WHERE tenant_key = ${scope.tenantKey} AND space = ${space.id} AND text_hash = ANY(${entries.map(({ textHash }) => textHash)})
        OFFSET 0
      ) AS distances GROUP BY text_hash`);
    const byText = new Map(rows.map((row) => [row.text_hash, row]));
    for (const entry of eligible) {
      const row = byText.get(entry.textHash);
      // A vector of zeros has no cosine.
      if (row) cosines.set(entry, { nearest: row.nearest || 0, mean: row.mean === null ? null : row.mean || 0 });
    }
  }

  async prepareSearch(space: Space): Promise<void> {
    const name = INDEX_PREFIX + space.id;
    const others = await this.database.all<{ indexname: string }>(sql`
      SELECT indexname FROM pg_indexes
      WHERE schemaname = current_schema() AND starts_with(indexname, ${INDEX_PREFIX}) AND indexname <> ${name}`);
    const create = sql`CREATE INDEX IF NOT EXISTS ${raw(name)} ON ${vectorTable}
      USING hnsw (${typed(space)} vector_cosine_ops) WHERE ${indexedRows(space)}`;
    await this.database.define(others.map(({ indexname }) => raw(`DROP INDEX IF EXISTS "${indexname}"`)));
    if (space.dimension <= MAX_INDEXED_DIMENSION) await this.database.define([create, sql`ANALYZE ${vectorTable}`]);
  }

  protected encode(vector: Float32Array): string {
    return pgvector.toSql(Array.from(vector)) as string;
  }

  /** For each type of source by itself, so that the plentiful master data cannot take every place. */
  private async nearest({ space, eligible }: VectorQuery, question: Sql): Promise<Entry[]> {
    const searches = [...new Set(eligible.map(({ sourceType }) => sourceType))].map((sourceType) =>
      this.database.all<{ text_hash: string }>(sql`SELECT text_hash FROM ${vectorTable}
        WHERE ${SCAN_ON} AND ${indexedRows(space)} AND source_type = ${sourceType}
        ORDER BY ${typed(space)} <=> ${question} LIMIT ${NEAREST_VECTORS}`),
    );
    const found = new Set((await Promise.all(searches)).flat().map(({ text_hash }) => text_hash));
    return eligible.filter(({ versions }) => versions.some(({ textHash }) => found.has(textHash)));
  }
}
