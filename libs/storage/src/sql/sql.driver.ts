import type { Collection, Doc } from '../documents/collection.js';
import type { Direction, DocumentDriver, Find, Neighbour } from '../documents/driver.js';
import type { Clause, Scalar, Selection } from '../documents/query.js';
import type { Write } from '../documents/write.js';
import { DuplicateError } from '../errors.js';
import { JSON_DIALECTS } from './json-dialects.js';
import { type Lookup, LookupBatcher } from './lookup-batcher.js';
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

/** The same query as a look-up, if it asks for no more than one value of a unique field. */
function asLookup(collection: Collection, { clauses: [clause, other], offset, limit }: Selection): Lookup | undefined {
  if (!clause || other || clause.operator !== 'eq' || clause.value === null || offset > 0 || limit === 0)
    return undefined;
  const { field } = clause;
  const isUnique = collection.indexes.some(
    ({ unique, perTenant, fields }) => unique && !perTenant && fields.join() === field,
  );
  return isUnique ? { collection, field, value: clause.value as Scalar } : undefined;
}

/** Documents in SQLite or PostgreSQL. */
export class SqlDriver implements DocumentDriver {
  private readonly statements: SqlStatements;
  /** SQLite has no round trips to save. */
  private readonly lookups: LookupBatcher | undefined;

  constructor(private readonly database: SqlDatabase) {
    this.statements = new SqlStatements(JSON_DIALECTS[database.dialect]);
    this.lookups = database.dialect === 'postgres' ? new LookupBatcher(database, this.statements) : undefined;
  }

  exists(collection: Collection): Promise<boolean> {
    return this.database.hasTable(collection.name);
  }

  ensure(collections: readonly Collection[]): Promise<void> {
    return this.database.define(collections.flatMap((collection) => this.statements.definition(collection)));
  }

  async get(collection: Collection, key: string): Promise<Doc | null> {
    if (this.lookups) return this.lookups.find({ collection, field: 'key', value: key });
    return (await documents(this.database, this.statements.get(collection, key)))[0] ?? null;
  }

  find(collection: Collection, selection: Selection): Promise<Doc[]> {
    const lookup = this.lookups && asLookup(collection, selection);
    if (lookup) return this.lookups.find(lookup).then((doc) => (doc ? [doc] : []));
    return documents(this.database, this.statements.find(collection, selection));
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
