import type { Collection } from '../documents/collection.js';
import type { Direction } from '../documents/driver.js';
import type { Clause, Operator, Scalar, Selection } from '../documents/query.js';
import type { DocWrite, Write } from '../documents/write.js';
import type { JsonDialect } from './json-dialects.js';
import { joinSql, raw, type Sql, sql } from './sql.js';
import type { Step } from './sql-database.js';
import { table } from './table.js';

const COLUMNS = new Set(['key', 'tenant_key', 'rev']);
const SIGNS = { eq: '=', ne: 'IS DISTINCT FROM', lt: '<', lte: '<=', gt: '>', gte: '>=' };

const tableOf = (collection: Collection) => raw(`"${collection.name}"`);

/**
 * Whether an index narrows a query down, but none also gives its order. SQLite, which keeps no statistics here,
 * would then read the whole tenant in order rather than sort a few rows.
 */
function narrowsWithoutOrder({ indexes }: Collection, { clauses, sorts }: Selection): boolean {
  const has = (field: string | undefined, ...operators: Operator[]) =>
    clauses.some((clause) => clause.field === field && clause.value !== null && operators.includes(clause.operator));
  const order = sorts.map(({ field }) => field).join();
  const narrowing = indexes.filter(({ fields }) => has(fields[0], 'eq', 'in'));
  const ordering = narrowing.some(
    ({ fields }) => [...fields.filter((field) => !has(field, 'eq')), 'key'].join() === order,
  );
  // A scan goes on from a key, batch by batch, and must not sort all matches for each.
  return narrowing.length > 0 && !ordering && !has('key', 'gt');
}

function bulkInsert({ name }: Collection, inserts: DocWrite[]): Step {
  const columns = { key: 'text', tenant_key: 'text', rev: 'text', doc: 'json' } as const;
  const rows = inserts.map(({ doc }) => ({
    key: doc.key,
    tenant_key: doc.tenant_key,
    rev: doc.rev,
    doc: JSON.stringify(doc),
  }));
  return { into: table<typeof columns>(name, { columns, primaryKey: ['key'] }), rows, onConflict: 'fail' };
}

/** The SQL for documents: one table for each collection, with the whole record in `doc`. */
export class SqlStatements {
  constructor(private readonly dialect: JsonDialect) {}

  definition(collection: Collection): Sql[] {
    const { keyType, documentType, indexOrder } = this.dialect;
    const columns = `key ${keyType} PRIMARY KEY, tenant_key ${keyType} NOT NULL, rev TEXT NOT NULL, doc ${documentType} NOT NULL`;
    const indexes = collection.indexes.map(({ name, fields, unique, perTenant }) => {
      const parts = [
        ...(perTenant ? ['tenant_key'] : []),
        ...fields.map((field) => (COLUMNS.has(field) ? field : `(${this.dialect.field(field).text})${indexOrder}`)),
        ...(unique ? [] : ['key']),
      ];
      return `CREATE ${unique ? 'UNIQUE ' : ''}INDEX IF NOT EXISTS "${name}" ON "${collection.name}" (${parts.join(', ')})`;
    });
    return [`CREATE TABLE IF NOT EXISTS "${collection.name}" (${columns})`, ...indexes].map(raw);
  }

  get(collection: Collection, key: string): Sql {
    return sql`SELECT ${this.dialect.asText('doc')} AS json FROM ${tableOf(collection)} WHERE key = ${key}`;
  }

  /** The records of several collections at once. `part` tells which of `wanted` a row belongs to. */
  lookups(wanted: { collection: Collection; field: string; values: Scalar[] }[]): Sql {
    const parts = wanted.map(({ collection, field, values }, at) => {
      const from = sql`${tableOf(collection)}${this.where([{ field, operator: 'in', value: values }])}`;
      return sql`SELECT ${raw(String(at))} AS part, ${this.dialect.asText('doc')} AS json FROM ${from}`;
    });
    return joinSql(parts, ' UNION ALL ');
  }

  find(collection: Collection, selection: Selection): Sql {
    const { clauses, sorts, offset, limit } = selection;
    const hint = narrowsWithoutOrder(collection, selection) ? this.dialect.unindexed : '';
    const order = sorts.map(({ field, descending }) => {
      const nulls = COLUMNS.has(field) ? '' : descending ? ' NULLS LAST' : ' NULLS FIRST';
      return `${this.expression(field).text}${descending ? ' DESC' : ''}${nulls}`;
    });
    const from = sql`${tableOf(collection)}${this.where(clauses)}`;
    return sql`SELECT ${this.dialect.asText('doc')} AS json FROM ${from} ORDER BY ${raw(hint + order.join(', '))} LIMIT ${limit} OFFSET ${offset}`;
  }

  count(collection: Collection, clauses: Clause[]): Sql {
    return sql`SELECT count(*) AS count FROM ${tableOf(collection)}${this.where(clauses)}`;
  }

  neighbours(edges: Collection, nodes: Collection, key: string, direction: Direction): Sql {
    const [near, far] = direction === 'outbound' ? ['from_key', 'to_key'] : ['to_key', 'from_key'];
    const links = sql`SELECT key, doc FROM ${tableOf(edges)}${this.where([{ field: near, operator: 'eq', value: key }])}`;
    const pair = sql`${this.dialect.asText('e.doc')} AS edge, ${this.dialect.asText('n.doc')} AS node`;
    return sql`SELECT ${pair} FROM (${links}) e JOIN ${tableOf(nodes)} n ON n.key = e.doc ->> ${raw(`'${far}'`)} ORDER BY e.key`;
  }

  /** Inserts that follow each other into one collection share a statement, which spares seeding thousands of round trips. */
  writes(writes: readonly Write[]): Step[] {
    const runs: [Write, ...Write[]][] = [];
    for (const write of writes) {
      const run = runs.at(-1);
      if (write.op === 'insert' && run?.[0].op === 'insert' && run[0].collection === write.collection) run.push(write);
      else runs.push([write]);
    }
    return runs.map((run) =>
      run.length === 1 ? this.write(run[0]) : bulkInsert(run[0].collection, run as DocWrite[]),
    );
  }

  private write(write: Write): Step {
    const target = tableOf(write.collection);
    if (write.op === 'remove') {
      const removal = sql`DELETE FROM ${target}${this.where(write.clauses)}`;
      return write.mustExist ? { mustChange: removal } : removal;
    }
    const { key, tenant_key, rev } = write.doc;
    const doc = JSON.stringify(write.doc);
    if (write.op === 'insert') {
      return sql`INSERT INTO ${target} (key, tenant_key, rev, doc) VALUES (${key}, ${tenant_key}, ${rev}, ${doc})`;
    }
    const condition = write.ifRev === null ? raw('') : sql` AND rev = ${write.ifRev}`;
    return { mustChange: sql`UPDATE ${target} SET rev = ${rev}, doc = ${doc} WHERE key = ${key}${condition}` };
  }

  private expression(field: string): Sql {
    return COLUMNS.has(field) ? raw(field) : this.dialect.field(field);
  }

  private where(clauses: Clause[]): Sql {
    const conditions = clauses.map((clause) => this.condition(clause));
    return conditions.length > 0 ? sql` WHERE ${joinSql(conditions, ' AND ')}` : raw('');
  }

  private condition({ field, operator, value }: Clause): Sql {
    const left = this.expression(field);
    const isColumn = COLUMNS.has(field);
    if (value === null) return sql`${left} ${raw(operator === 'ne' ? 'IS NOT NULL' : 'IS NULL')}`;
    if (operator === 'in') return this.dialect[isColumn ? 'columnIn' : 'fieldIn'](left, value as Scalar[]);
    if (operator === 'has' || operator === 'contains') return this.dialect[operator](field, value as Scalar);
    return sql`${left} ${raw(SIGNS[operator])} ${isColumn ? value : this.dialect.value(value as Scalar)}`;
  }
}
