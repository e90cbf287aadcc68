import { grouped } from '#plants';
import { type Sql, sql, type SqlDatabase, type Step, type Table } from '#storage';
import type { Period } from '../time/zone-clock.js';
import type { ReadingBatch } from './reading-batch.js';
import { readingTable, type Series, seriesTable, SUMMARY_TABLES } from './reading.tables.js';

type Dialect = SqlDatabase['dialect'];

/** A period of one series. */
export interface Window extends Period {
  series: number;
}

/** Keys as a table with the column `value`, so that a statement's text does not depend on how many there are. */
export const tableOf = (dialect: Dialect, keys: readonly (string | number)[]): Sql =>
  dialect === 'sqlite'
    ? sql`json_each(${JSON.stringify(keys)})`
    : sql`json_array_elements_text(${JSON.stringify(keys)}::json)`;

/** Adds the rows that are new. SQLite takes a series as one JSON text in half the time that it takes row by row. */
export function adding(database: SqlDatabase, { tenant, rows }: ReadingBatch): Step[] {
  if (database.dialect !== 'sqlite' || rows.some(({ details }) => details !== null)) {
    return [database.insertion(readingTable, rows, 'ignore')];
  }
  return [...grouped(rows, ({ series }) => series)].map(([id, own]) => {
    const valuesByTime = `{${own.map(({ time, value }) => `"${time}":${value}`).join(',')}}`;
    return sql`INSERT OR IGNORE INTO ${readingTable} (tenant_key, series, time, value)
      SELECT ${tenant.key}, ${id}, key, value FROM json_each(${valuesByTime})`;
  });
}

/**
 * For each window that has rows in `source`: the tenant, the series, the window's start and the `aggregates`.
 * Both forms leave the planner no choice but to read each window from the primary key.
 */
function perWindow(dialect: Dialect, tenantKey: string, windows: Window[], source: Table, aggregates: Sql): Sql {
  const json = JSON.stringify(windows.map(({ series, start, end }) => [series, start, end]));
  if (dialect === 'sqlite') {
    return sql`SELECT r.tenant_key, r.series, w.value ->> 1, ${aggregates}
      FROM json_each(${json}) w CROSS JOIN ${source} r
      WHERE r.tenant_key = ${tenantKey} AND r.series = w.value ->> 0
        AND r.time >= w.value ->> 1 AND r.time < w.value ->> 2
      GROUP BY w.rowid`;
  }
  return sql`SELECT ${tenantKey}::text, (w ->> 0)::bigint AS series, (w ->> 1)::bigint AS start, found.*
    FROM jsonb_array_elements(${json}::jsonb) w, LATERAL (
      SELECT ${aggregates} FROM ${source} r
      WHERE r.tenant_key = ${tenantKey} AND r.series = (w ->> 0)::bigint
        AND r.time >= (w ->> 1)::bigint AND r.time < (w ->> 2)::bigint
      HAVING count(*) > 0
    ) found`;
}

const replacing = (summaries: Table, rows: Sql) =>
  sql`INSERT INTO ${summaries} (tenant_key, series, time, samples, total, low, high) ${rows}
    ON CONFLICT (tenant_key, series, time) DO UPDATE
    SET samples = excluded.samples, total = excluded.total, low = excluded.low, high = excluded.high`;

/** Computes hours from readings and days from hours. Nothing is added up, so repeats and late readings do no harm. */
export function summarising(dialect: Dialect, tenantKey: string, hours: Window[], days: Window[]): Sql[] {
  const { hourly, daily } = SUMMARY_TABLES;
  const ofReadings = sql`count(*), sum(r.value), min(r.value), max(r.value)`;
  const ofHours = sql`sum(r.samples) AS samples, sum(r.total), min(r.low), max(r.high)`;
  return [
    replacing(hourly, perWindow(dialect, tenantKey, hours, readingTable, ofReadings)),
    replacing(daily, perWindow(dialect, tenantKey, days, hourly, ofHours)),
  ];
}

export const countingFilled = (dialect: Dialect, tenantKey: string, windows: Window[]): Sql =>
  sql`SELECT count(*) AS filled FROM (${perWindow(dialect, tenantKey, windows, readingTable, sql`count(*)`)}) windows`;

/** Creates the series or locks it until the commit, so that each writer's summaries include the other's readings. */
export const claiming = (tenantKey: string, zone: string, series: Series): Sql =>
  sql`INSERT INTO ${seriesTable} (tenant_key, id, sensor_key, subject_key, metric, unit, zone, revision)
    VALUES (${tenantKey}, ${series.id}, ${series.sensor_key}, ${series.subject_key}, ${series.metric}, ${series.unit}, ${zone}, 0)
    ON CONFLICT (tenant_key, id) DO UPDATE SET revision = ${seriesTable}.revision + 1,
      zone = CASE WHEN ${seriesTable}.zone = excluded.zone THEN excluded.zone ELSE '' END`;

export const inSeries = (tenantKey: string, id: number): Sql => sql`tenant_key = ${tenantKey} AND series = ${id}`;

export const droppingSummaries = (tenantKey: string, id: number): Sql[] =>
  Object.values(SUMMARY_TABLES).map((summaries) => sql`DELETE FROM ${summaries} WHERE ${inSeries(tenantKey, id)}`);
