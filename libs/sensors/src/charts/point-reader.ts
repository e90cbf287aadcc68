import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { invalid } from '#http';
import { grouped } from '#plants';
import { LONGEST_VPD_GAP_MS, vpdSeries } from '../metrics/vpd.js';
import { ReadingWriter } from '../readings/reading-writer.js';
import { type Limits, ReadingRepository } from '../readings/reading.repository.js';
import type { SeriesRow } from '../readings/reading.tables.js';
import { type Period, ZoneClock } from '../time/zone-clock.js';
import type { Resolution } from './chart.dto.js';
import { type Point, pointOf, pointsIn, summarised } from './point.js';

const MAX_POINTS = 100_000;

export const tooManyPoints = (): Error =>
  invalid(
    `A reply holds at most ${MAX_POINTS} points. Ask for a shorter time, fewer sensors or a coarser resolution.`,
    'query.resolution',
  );

export const REPLY_LIMITS: Limits = { each: MAX_POINTS, total: MAX_POINTS };

export interface Selection {
  tenant: ScopedTenant;
  period: Period;
  resolution: Resolution;
}

/** Hours and days count in full if they overlap the period. */
function widened({ tenant, period, resolution }: Selection): Period {
  if (resolution === 'raw') return period;
  const clock = new ZoneClock(tenant.timezone);
  return {
    ...period,
    start: (resolution === 'hourly' ? clock.hourAround(period.start) : clock.dayAround(period.start)).start,
  };
}

/** Reads any number of series in the same number of queries. */
@Injectable()
export class PointReader {
  constructor(
    private readonly readings: ReadingRepository,
    private readonly writer: ReadingWriter,
  ) {}

  /** By series id, oldest first; a series without points is absent. Null when there are more than the limits allow. */
  async read(series: SeriesRow[], selection: Selection, limits = REPLY_LIMITS): Promise<Map<number, Point[]> | null> {
    if (series.length === 0) return new Map();
    const { tenant, resolution } = selection;
    for (const { id, zone } of series) {
      if (resolution === 'raw' || zone === tenant.timezone) continue;
      await this.writer.followZone(tenant, id);
      await yieldToOthers();
    }
    const stretch = { tenantKey: tenant.key, ids: series.map(({ id }) => id), ...widened(selection) };
    if (await this.readings.exceeds(stretch, resolution, limits)) return null;
    if (resolution === 'raw') return grouped(await this.readings.readings(stretch), (row) => row.series);
    const summaries = grouped(await this.readings.summaries(stretch, resolution), (row) => row.series);
    return new Map([...summaries].map(([id, rows]) => [id, rows.map(pointOf)]));
  }

  /**
   * The VPD of each group of series that describe the same air, or null when there is more than the limits allow.
   * Hours and days come from hourly means: the VPD of a day's mean climate is well below its mean VPD.
   */
  async deriveVpd(airs: SeriesRow[][], selection: Selection, limits: Limits): Promise<Point[][] | null> {
    const { tenant, resolution } = selection;
    const clock = new ZoneClock(tenant.timezone);
    const { start, end } = widened(selection);
    const inputs: Selection = {
      tenant,
      period: { start: start - LONGEST_VPD_GAP_MS, end: resolution === 'daily' ? clock.dayAround(end - 1).end : end },
      resolution: resolution === 'raw' ? 'raw' : 'hourly',
    };
    const temperatures = await this.merged(airs, 'temperature', inputs);
    const humidities = temperatures && (await this.merged(airs, 'humidity', inputs));
    if (!temperatures || !humidities) return airs.length > 1 ? this.deriveInTurn(airs, selection, limits) : null;
    const lines = temperatures.map((temperature, at) => {
      const samples = vpdSeries(temperature, humidities[at] ?? []).filter(({ time }) => time >= start);
      return resolution === 'raw' ? samples : summarised(samples, resolution, clock);
    });
    return lines.some(({ length }) => length > limits.each) || pointsIn(lines) > limits.total ? null : lines;
  }

  /** The hours of many places may be too many to hold at once, while their days still fit into a reply. */
  private async deriveInTurn(airs: SeriesRow[][], selection: Selection, limits: Limits): Promise<Point[][] | null> {
    const lines: Point[][] = [];
    for (const air of airs) {
      const line = await this.deriveVpd([air], selection, { ...limits, total: limits.total - pointsIn(lines) });
      if (!line) return null;
      lines.push(...line);
    }
    return lines;
  }

  /** For each group, the points of all its series of one metric, oldest first. */
  private async merged(groups: SeriesRow[][], metric: string, selection: Selection): Promise<Point[][] | null> {
    const wanted = groups.flat().filter((series) => series.metric === metric);
    const points = await this.read(wanted, selection);
    if (!points) return null;
    return groups.map((group) => group.flatMap(({ id }) => points.get(id) ?? []).sort((a, b) => a.time - b.time));
  }
}
