import { setImmediate } from 'node:timers';
import type { Collection, Doc } from '../documents/collection.js';
import type { Scalar } from '../documents/query.js';
import { StoreUnavailableError } from '../errors.js';
import type { SqlReader } from './sql-database.js';
import type { SqlStatements } from './sql-statements.js';

/** Asks for the one record of a collection that has `value` in its key or in another unique field. */
export interface Lookup {
  collection: Collection;
  field: string;
  value: Scalar;
}

interface Waiting extends Lookup {
  resolve(doc: Doc | null): void;
  reject(error: unknown): void;
}

function byField(lookups: Waiting[]): [Waiting, ...Waiting[]][] {
  const groups: [Waiting, ...Waiting[]][] = [];
  for (const lookup of lookups) {
    const group = groups.find(([{ collection, field }]) => collection === lookup.collection && field === lookup.field);
    if (group) group.push(lookup);
    else groups.push([lookup]);
  }
  return groups;
}

/**
 * Sends the look-ups of one turn of the event loop as one statement, since a round trip costs more than reading a row.
 * It is no cache: each is answered by a statement that began after it was asked.
 */
export class LookupBatcher {
  private readonly waiting: Waiting[] = [];

  constructor(
    private readonly database: SqlReader,
    private readonly statements: SqlStatements,
  ) {}

  find(lookup: Lookup): Promise<Doc | null> {
    if (this.waiting.length === 0) setImmediate(() => this.answer(this.waiting.splice(0)));
    return new Promise((resolve, reject) => this.waiting.push({ ...lookup, resolve, reject }));
  }

  private answer(lookups: Waiting[]): void {
    this.read(lookups).catch((error: unknown) => {
      const failsAll = lookups.length === 1 || error instanceof StoreUnavailableError;
      // A value that the database refuses must fail only the request that brought it.
      for (const lookup of lookups) {
        if (failsAll) lookup.reject(error);
        else this.answer([lookup]);
      }
    });
  }

  private async read(lookups: Waiting[]): Promise<void> {
    const groups = byField(lookups);
    const statement = this.statements.lookups(
      groups.map((group) => ({ ...group[0], values: group.map(({ value }) => value) })),
    );
    const rows = await this.database.all<{ part: number; json: string }>(statement);
    groups.forEach((group, at) => {
      const docs = rows.filter(({ part }) => part === at).map(({ json }) => JSON.parse(json) as Doc);
      const found = new Map<unknown, Doc>(docs.map((doc) => [Reflect.get(doc, group[0].field), doc]));
      const given = new Set<Doc | null>();
      for (const lookup of group) {
        const doc = found.get(lookup.value) ?? null;
        // Callers may change what they get, so no two share a record.
        lookup.resolve(given.has(doc) ? structuredClone(doc) : doc);
        given.add(doc);
      }
    });
  }
}
