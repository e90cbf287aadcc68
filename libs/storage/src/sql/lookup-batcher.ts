import { setImmediate } from 'node:timers';
import { StoreUnavailableError } from '../errors.js';
import { joinSql, raw, type Sql, sql } from './sql.js';
import type { SqlReader } from './sql-database.js';

const MOST_IN_ONE = 50;

interface Lookup {
  statement: Sql;
  askers: ((rows: Promise<unknown[]>) => void)[];
}

/**
 * Sends the look-ups of one turn of the event loop as one statement, since a round trip costs more than reading a row.
 * It is no cache: each is answered by a statement that began after it was asked. They must select the same columns.
 */
export class LookupBatcher implements SqlReader {
  private readonly waiting = new Map<string, Lookup>();

  constructor(private readonly database: SqlReader) {}

  all<Row>(statement: Sql): Promise<Row[]> {
    if (this.waiting.size === 0) setImmediate(() => this.send());
    const id = statement.text + JSON.stringify(statement.values);
    const lookup = this.waiting.get(id) ?? { statement, askers: [] };
    this.waiting.set(id, lookup);
    return new Promise<unknown[]>((resolve) => lookup.askers.push(resolve)) as Promise<Row[]>;
  }

  private send(): void {
    const lookups = [...this.waiting.values()];
    this.waiting.clear();
    while (lookups.length > 0) this.read(lookups.splice(0, MOST_IN_ONE));
  }

  private read(lookups: Lookup[]): void {
    const parts = lookups.map(({ statement }, at) => sql`SELECT ${raw(String(at))} AS part, * FROM (${statement}) one`);
    const together = this.database.all<{ part: number }>(joinSql(parts, ' UNION ALL '));
    lookups.forEach(({ statement, askers }, at) => {
      const own = together.then(
        (rows) => rows.filter(({ part }) => part === at),
        (error: unknown) => {
          if (error instanceof StoreUnavailableError) throw error;
          // A value that the database refuses must fail only the request that brought it.
          return this.database.all(statement);
        },
      );
      for (const answer of askers) answer(own);
    });
  }
}
