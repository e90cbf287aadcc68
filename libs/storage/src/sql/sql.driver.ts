import type { Collection, Doc } from '../documents/collection.js';
import type { Direction, DocumentDriver, Find, Neighbour } from '../documents/driver.js';
import type { Clause, Selection } from '../documents/query.js';
import type { Write } from '../documents/write.js';
import { DuplicateError } from '../errors.js';
import { JSON_DIALECTS } from './json-dialects.js';
import { LookupBatcher } from './lookup-batcher.js';
import { raw, type Sql } from './sql.js';
import { type SqlDatabase, type SqlReader, UniqueViolation } from './sql-database.js';
import { SqlStatements } from './sql-statements.js';

async function documents(reader: SqlReader, statement: Sql): Promise<Doc[]> {
  return (await reader.all<{ json: string }>(statement)).map((row) => JSON.parse(row.json) as Doc);
}

function duplicateIn(writes: readonly Write[], { constraint }: UniqueViolation): DuplicateError | undefined {
  for (const { collection } of writes) {
    if (collection.name === constraint) return new DuplicateError(collection, ['key']);
    const index = collection.indexes.find(({ name }) => name === constraint);
    if (index) return new DuplicateError(collection, index.fields);
  }
  return undefined;
}

/** Whether a unique index leads straight to the one record. */
function isLookup({ indexes }: Collection, { clauses }: Selection): boolean {
  const isFixed = (name: string) =>
    clauses.some(({ field, operator, value }) => field === name && operator === 'eq' && value !== null);
  return indexes.some(({ unique, perTenant, fields }) => unique && !perTenant && fields.every(isFixed));
}

/** Documents in SQLite or PostgreSQL. */
export class SqlDriver implements DocumentDriver {
  private readonly statements: SqlStatements;
  private readonly lookups: SqlReader;

  constructor(private readonly database: SqlDatabase) {
    this.statements = new SqlStatements(JSON_DIALECTS[database.dialect]);
    this.lookups = database.dialect === 'postgres' ? new LookupBatcher(database) : database;
  }

  exists(collection: Collection): Promise<boolean> {
    return this.database.hasTable(collection.name);
  }

  ensure(collections: readonly Collection[]): Promise<void> {
    return this.database.define(collections.flatMap((collection) => this.statements.definition(collection)));
  }

  async get(collection: Collection, key: string): Promise<Doc | null> {
    return (await documents(this.lookups, this.statements.get(collection, key)))[0] ?? null;
  }

  find(collection: Collection, selection: Selection): Promise<Doc[]> {
    const reader = isLookup(collection, selection) ? this.lookups : this.database;
    return documents(reader, this.statements.find(collection, selection));
  }

  async count(collection: Collection, clauses: Clause[]): Promise<number> {
    const [row] = await this.database.all<{ count: number }>(this.statements.count(collection, clauses));
    return row?.count ?? 0;
  }

  async neighbours(edges: Collection, nodes: Collection, key: string, direction: Direction): Promise<Neighbour[]> {
    const statement = this.statements.neighbours(edges, nodes, key, direction);
    const rows = await this.database.all<{ edge: string; node: string }>(statement);
    return rows.map(({ edge, node }) => ({ edge: JSON.parse(edge) as Doc, node: JSON.parse(node) as Doc }));
  }

  async commit(writes: readonly Write[]): Promise<void> {
    try {
      await this.database.atomic(this.statements.writes(writes));
    } catch (error) {
      throw (error instanceof UniqueViolation && duplicateIn(writes, error)) || error;
    }
  }

  snapshot<R>(_collections: readonly Collection[], read: (find: Find) => Promise<R>, rows?: SqlReader): Promise<R> {
    const readFrom = (reader: SqlReader) =>
      read((collection, selection) => documents(reader, this.statements.find(collection, selection)));
    return rows ? readFrom(rows) : this.database.snapshot(readFrom);
  }

  async ping(): Promise<void> {
    await this.database.all(raw('SELECT 1'));
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
