import { indexName } from '../documents/collection.js';
import { raw, Sql } from './sql.js';

/** `integer` has 64 bits. `vector` is pgvector's type on PostgreSQL and a blob on SQLite. */
type ColumnType = 'text' | 'integer' | 'real' | 'blob' | 'vector' | 'json';
export type Dialect = 'sqlite' | 'postgres';

interface TableOptions<Column extends string> {
  /** Rows with a `tenant_key` column are erased and exported with their tenant. */
  columns: Record<Column, ColumnType>;
  primaryKey: readonly Column[];
  indexes?: readonly (readonly Column[])[];
  /** Can be rebuilt from other data, so backups and exports leave it out. */
  derived?: boolean;
}

/** Rows in the SQL database, for data that is too plentiful or too large for documents. It nests in `sql` as its name. */
export type Table<Row = unknown> = Sql & TableOptions<string> & { name: string; row?: Row };

export const table = <Row>(name: string, options: TableOptions<Extract<keyof Row, string>>): Table<Row> =>
  Object.assign(new Sql(`"${name}"`), options, { name });

export const COLUMN_TYPES: Record<Dialect, Record<ColumnType, string>> = {
  sqlite: { text: 'TEXT', integer: 'INTEGER', real: 'REAL', blob: 'BLOB', vector: 'BLOB', json: 'TEXT' },
  postgres: {
    text: 'text',
    integer: 'bigint',
    real: 'double precision',
    blob: 'bytea',
    vector: 'vector',
    json: 'jsonb',
  },
};

export const columnList = (columns: readonly string[]): string => columns.map((column) => `"${column}"`).join(', ');

export const hasColumnOf = (type: ColumnType, { columns }: Table): boolean => Object.values(columns).includes(type);

export function tableDefinition(declared: Table, dialect: Dialect): Sql[] {
  const columns = Object.entries(declared.columns).map(([name, type]) => `"${name}" ${COLUMN_TYPES[dialect][type]}`);
  // Small rows are best kept in the primary key's own tree; large ones are not.
  const clustered = dialect === 'sqlite' && !hasColumnOf('blob', declared) && !hasColumnOf('vector', declared);
  const body = `${columns.join(', ')}, PRIMARY KEY (${columnList(declared.primaryKey)})`;
  return [
    raw(`CREATE TABLE IF NOT EXISTS ${declared.text} (${body})${clustered ? ' WITHOUT ROWID' : ''}`),
    ...(declared.indexes ?? []).map((index) =>
      raw(`CREATE INDEX IF NOT EXISTS "${indexName(declared.name, index)}" ON ${declared.text} (${columnList(index)})`),
    ),
  ];
}

export type OnConflict = 'fail' | 'ignore' | 'replace';

export function conflictClause({ columns, primaryKey }: Table, onConflict: OnConflict): string {
  if (onConflict === 'fail') return '';
  const updates = Object.keys(columns)
    .filter((column) => !primaryKey.includes(column))
    .map((column) => `"${column}" = excluded."${column}"`);
  const action = onConflict === 'replace' && updates.length > 0 ? `UPDATE SET ${updates.join(', ')}` : 'NOTHING';
  return ` ON CONFLICT (${columnList(primaryKey)}) DO ${action}`;
}
