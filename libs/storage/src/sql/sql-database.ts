import type { Sql } from './sql.js';
import type { Dialect, OnConflict, Table } from './table.js';

export interface SqlReader {
  all<Row>(statement: Sql): Promise<Row[]>;
}

/** One part of an atomic write. */
export type Step =
  | Sql
  /** Changing no row fails the whole write with `ConflictError`. */
  | { mustChange: Sql }
  /** Made by `insertion`. */
  | { into: Table; rows: readonly Record<string, unknown>[]; onConflict: OnConflict };

/** A unique index refused a row. `constraint` holds the index's name, or the table's for a primary key. */
export class UniqueViolation extends Error {
  constructor(readonly constraint: string) {
    super(`A row breaks the unique constraint ${constraint}.`);
  }
}

/** SQLite, or PostgreSQL through TypeORM. There are no interactive transactions. */
export abstract class SqlDatabase implements SqlReader {
  abstract readonly dialect: Dialect;

  abstract all<Row>(statement: Sql): Promise<Row[]>;

  /** All steps or none, on disk before it resolves. Gives the number of rows that each step changed. */
  abstract atomic(steps: readonly Step[]): Promise<number[]>;

  /** Schema changes, which several processes may attempt at once. */
  abstract define(statements: readonly Sql[]): Promise<void>;

  abstract hasTable(name: string): Promise<boolean>;

  /** Reads that all see one moment, while others go on writing. */
  abstract snapshot<R>(read: (reader: SqlReader) => Promise<R>): Promise<R>;

  abstract close(): Promise<void>;

  /** The fastest way to insert many rows. With `replace`, no two of them may share a primary key. */
  insertion<Row>(into: Table<Row>, rows: readonly Row[], onConflict: OnConflict = 'fail'): Step {
    return { into, rows: rows as readonly Record<string, unknown>[], onConflict };
  }
}
