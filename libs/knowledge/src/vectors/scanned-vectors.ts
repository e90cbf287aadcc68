import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql } from '#storage';
import type { Space } from '../embedding/embedder.js';
import type { Entry, LoadedScope } from '../search/loaded-scope.js';
import { closest, dot } from './cosine.js';
import { type Cosines, MEAN_POSITION, type VectorQuery, VectorStore, vectorTable } from './vector-store.js';

const PAGE = 1000;

type Windows = Map<string, { all: Float32Array[]; mean?: Float32Array }>;

/** On SQLite, vectors are held in memory beside their scope, and scanned exactly. */
export class ScannedVectors extends VectorStore {
  private readonly loaded = new WeakMap<LoadedScope, { stamp: string; windows: Promise<Windows> }>();

  async score({ vector, space, scope, eligible }: VectorQuery, cosines: Map<Entry, Cosines>): Promise<void> {
    const windows = await this.windowsOf(scope, space);
    for (const entry of eligible) {
      const own = windows.get(entry.textHash);
      if (own) cosines.set(entry, { nearest: closest(vector, own.all), mean: own.mean ? dot(vector, own.mean) : null });
    }
  }

  prepareSearch(): Promise<void> {
    return Promise.resolve();
  }

  protected encode(vector: Float32Array): Buffer {
    return Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength);
  }

  private windowsOf(scope: LoadedScope, space: Space): Promise<Windows> {
    const stamp = `${space.id} ${scope.vectorGeneration}`;
    const known = this.loaded.get(scope);
    if (known?.stamp === stamp) return known.windows;
    const windows = this.read(scope.tenantKey, space);
    this.loaded.set(scope, { stamp, windows });
    windows.catch(() => this.loaded.delete(scope));
    return windows;
  }

  private async read(tenantKey: string, { id, dimension }: Space): Promise<Windows> {
    const windows: Windows = new Map();
    for (let last: { text_hash: string; position: number } | undefined = { text_hash: '', position: 0 }; last;) {
      const rows: { text_hash: string; position: number; embedding: Buffer }[] = await this.database.all(sql`
        SELECT text_hash, position, embedding FROM ${vectorTable}
        WHERE tenant_key = ${tenantKey} AND space = ${id} AND (text_hash, position) > (${last.text_hash}, ${last.position})
        ORDER BY text_hash, position LIMIT ${PAGE}`);
      const page = new Float32Array(rows.length * dimension);
      for (const [index, { text_hash, position, embedding }] of rows.entries()) {
        const window = page.subarray(index * dimension, (index + 1) * dimension);
        embedding.copy(this.encode(window));
        const own = windows.get(text_hash) ?? { all: [] };
        if (position === MEAN_POSITION) own.mean = window;
        else own.all.push(window);
        windows.set(text_hash, own);
      }
      last = rows[PAGE - 1];
      await nextTurn();
    }
    return windows;
  }
}
