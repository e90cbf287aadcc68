import { Injectable } from '@nestjs/common';
import { raw, type Sql, sql, SqlDatabase } from '#storage';
import { HOUR_MS, type Period } from '../time/zone-clock.js';
import { tableOf } from './reading-statements.js';
import {
  type ReadingRow,
  readingTable,
  type SeriesRow,
  seriesTable,
  SUMMARY_TABLES,
  type Span,
  type SummaryRow,
} from './reading.tables.js';

export interface SeriesState extends SeriesRow {
  /** Of the latest reading. */
  time: number | null;
  value: number | null;
}

type StoredReading = Omit<ReadingRow, 'tenant_key'>;
export type Summary = Omit<SummaryRow, 'tenant_key' | 'series'>;

/** The same period of several series. */
interface Stretch extends Period {
  tenantKey: string;
  ids: number[];
}

/** The most points that a caller can use, in one series and in all together. */
export interface Limits {
  each: number;
  total: number;
}

/** A reading from a clock that is further ahead must not hide the current ones. */
const TOLERATED_LEAD_MS = HOUR_MS;

function seriesIn(tenantKey: string): Sql {
  const latest = sql`FROM ${readingTable} r WHERE r.tenant_key = s.tenant_key AND r.series = s.id
    AND r.time <= ${Date.now() + TOLERATED_LEAD_MS} ORDER BY r.time DESC LIMIT 1`;
  return sql`SELECT s.*, (SELECT r.time ${latest}) AS time, (SELECT r.value ${latest}) AS value
    FROM ${seriesTable} s WHERE s.tenant_key = ${tenantKey}`;
}

@Injectable()
export class ReadingRepository {
  constructor(private readonly database: SqlDatabase) {}

  allSeries(tenantKey: string): Promise<SeriesState[]> {
    return this.database.all(seriesIn(tenantKey));
  }

  /** The series that come from one of these sensors, or are about one of these plants or places. */
  seriesOf(tenantKey: string, keys: readonly string[]): Promise<SeriesState[]> {
    // In this form SQLite looks each key up in an index, rather than walk all of the tenant's series.
    const idsBy = (column: string) =>
      sql`SELECT found.id FROM ${tableOf(this.database.dialect, keys)} k CROSS JOIN ${seriesTable} found
        WHERE found.tenant_key = ${tenantKey} AND found.${raw(column)} = k.value`;
    return this.database.all(
      sql`${seriesIn(tenantKey)} AND s.id IN (${idsBy('sensor_key')} UNION ${idsBy('subject_key')})`,
    );
  }

  /** By series, oldest first. */
  readings(stretch: Stretch): Promise<StoredReading[]> {
    return this.database.all(
      sql`SELECT series, time, value, details FROM ${readingTable} WHERE ${this.within(stretch)} ORDER BY series, time`,
    );
  }

  /** The hours or days that begin in the period, in the same order. */
  summaries(stretch: Stretch, span: Span): Promise<Omit<SummaryRow, 'tenant_key'>[]> {
    return this.database.all(
      sql`SELECT series, time, samples, total, low, high FROM ${SUMMARY_TABLES[span]}
        WHERE ${this.within(stretch)} ORDER BY series, time`,
    );
  }

  /** Whether one series has more rows than `each`, or all have more than `total`. That is far cheaper than to read them. */
  async exceeds(stretch: Stretch, rows: 'raw' | Span, { each, total }: Limits): Promise<boolean> {
    const from = rows === 'raw' ? readingTable : SUMMARY_TABLES[rows];
    const { tenantKey, ids, start, end } = stretch;
    const beyond: Sql[] = [];
    if (each < total) {
      beyond.push(sql`SELECT 1 FROM ${tableOf(this.database.dialect, ids)} k WHERE (
        SELECT 1 FROM ${from} WHERE tenant_key = ${tenantKey} AND series = CAST(k.value AS bigint)
          AND time >= ${start} AND time < ${end} ORDER BY time LIMIT 1 OFFSET ${each}
      ) = 1 LIMIT 1`);
    }
    beyond.push(sql`SELECT 1 FROM ${from} WHERE ${this.within(stretch)} LIMIT 1 OFFSET ${total}`);
    for (const statement of beyond) if ((await this.database.all(statement)).length > 0) return true;
    return false;
  }

  // In these forms both planners look each series up in the primary key.
  private within({ tenantKey, ids, start, end }: Stretch): Sql {
    const { dialect } = this.database;
    const wanted = sql`SELECT CAST(value AS bigint) FROM ${tableOf(dialect, ids)}`;
    const series = dialect === 'sqlite' ? sql`series IN (${wanted})` : sql`series = ANY (ARRAY(${wanted}))`;
    return sql`tenant_key = ${tenantKey} AND ${series} AND time >= ${start} AND time < ${end}`;
  }
}
