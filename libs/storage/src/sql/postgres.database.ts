import pg from 'pg';
import { DataSource, type QueryRunner } from 'typeorm';
import { ApiError } from '#http';
import { ConflictError, StoreFullError, StoreUnavailableError } from '../errors.js';
import { raw, Sql, sql } from './sql.js';
import { SqlDatabase, type SqlReader, type Step, UniqueViolation } from './sql-database.js';
import { COLUMN_TYPES, columnList, conflictClause } from './table.js';

const CONNECT_TIMEOUT_MS = 5000;
/** Any number will do, as long as all replicas use the same. */
const SCHEMA_LOCK = 7_106_413;

function translate(error: unknown): unknown {
  if (error instanceof ApiError || error instanceof TypeError) return error;
  // Whatever the server did not say itself is a failure to reach it.
  if (!(error instanceof pg.DatabaseError)) return new StoreUnavailableError(error);
  const code = error.code ?? '';
  if (code === '23505') return new UniqueViolation((error.constraint ?? '').replace(/_pkey$/, ''));
  if (code === '40001' || code === '40P01') return new ConflictError();
  if (code === '53100') return new StoreFullError(error);
  return /^(08|53|57P|25006)/.test(code) ? new StoreUnavailableError(error) : error;
}

async function execute<Row>(runner: QueryRunner, { text, values }: Sql): Promise<{ rows: Row[]; changed: number }> {
  let position = 0;
  try {
    const numbered = text.replaceAll('?', () => `$${++position}`);
    // TypeORM pools the connections. Its own `query` adds events and logging that a short read would feel.
    const connection = (await runner.connect()) as pg.PoolClient;
    const result = await connection.query(numbered, [...values]);
    return { rows: result.rows as Row[], changed: result.rowCount ?? 0 };
  } catch (error) {
    throw translate(error);
  }
}

function statementOf(step: Step): Sql {
  if (step instanceof Sql) return step;
  if ('mustChange' in step) return step.mustChange;
  const columns = Object.entries(step.into.columns);
  const arrays = columns.map(([, type]) => `?::${COLUMN_TYPES.postgres[type]}[]`).join(', ');
  const names = columnList(columns.map(([name]) => name));
  return new Sql(
    `INSERT INTO ${step.into.text} (${names}) SELECT * FROM unnest(${arrays})${conflictClause(step.into, step.onConflict)}`,
    columns.map(([name]) => step.rows.map((row) => row[name] ?? null)),
  );
}

export class PostgresDatabase extends SqlDatabase {
  readonly dialect = 'postgres';

  private constructor(private readonly source: DataSource) {
    super();
  }

  static async open(url: string): Promise<PostgresDatabase> {
    const source = new DataSource({
      type: 'postgres',
      driver: pg,
      url,
      applicationName: 'kamerplanter',
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      installExtensions: false,
      parseInt8: true,
      extra: { keepAlive: true },
      // The pool replaces an idle connection that broke; the next query reports whether the server is back.
      poolErrorHandler: () => undefined,
    });
    return new PostgresDatabase(await source.initialize());
  }

  all<Row>(statement: Sql): Promise<Row[]> {
    return this.withRunner(async (runner) => (await execute<Row>(runner, statement)).rows);
  }

  atomic(steps: readonly Step[]): Promise<number[]> {
    const write = async (runner: QueryRunner) => {
      const counts: number[] = [];
      for (const step of steps) {
        const { changed } = await execute(runner, statementOf(step));
        if (changed === 0 && 'mustChange' in step) throw new ConflictError();
        counts.push(changed);
      }
      return counts;
    };
    return steps.length > 1 ? this.inTransaction('BEGIN', write) : this.withRunner(write);
  }

  // Even with IF NOT EXISTS, two sessions that create the same table collide.
  async define(statements: readonly Sql[]): Promise<void> {
    await this.atomic([sql`SELECT pg_advisory_xact_lock(${SCHEMA_LOCK})`, ...statements]);
  }

  async hasTable(name: string): Promise<boolean> {
    return (await this.all(sql`SELECT 1 WHERE to_regclass(${name}) IS NOT NULL`)).length > 0;
  }

  snapshot<R>(read: (reader: SqlReader) => Promise<R>): Promise<R> {
    return this.inTransaction('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', async (runner) => {
      // The snapshot is taken by the first read, not by BEGIN.
      await execute(runner, raw('SELECT 1'));
      return read({ all: async <Row>(statement: Sql) => (await execute<Row>(runner, statement)).rows });
    });
  }

  async close(): Promise<void> {
    if (this.source.isInitialized) await this.source.destroy();
  }

  private async withRunner<R>(work: (runner: QueryRunner) => Promise<R>): Promise<R> {
    const runner = this.source.createQueryRunner();
    try {
      return await work(runner);
    } finally {
      await runner.release();
    }
  }

  private inTransaction<R>(begin: string, work: (runner: QueryRunner) => Promise<R>): Promise<R> {
    return this.withRunner(async (runner) => {
      await execute(runner, raw(begin));
      try {
        const result = await work(runner);
        await execute(runner, raw('COMMIT'));
        return result;
      } catch (error) {
        // On a broken connection the server rolls back by itself.
        await execute(runner, raw('ROLLBACK')).catch(() => undefined);
        throw error;
      }
    });
  }
}
