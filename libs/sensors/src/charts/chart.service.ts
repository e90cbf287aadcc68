import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { addDays, invalid, isCalendarDate, startOfDay } from '#http';
import { canonicalMetric, factsOf } from '../metrics/metrics.js';
import type { Limits } from '../readings/reading.repository.js';
import type { Series } from '../readings/reading.tables.js';
import type { Source } from '../sources/source.js';
import { DAY_MS, type Period } from '../time/zone-clock.js';
import { ChartSources } from './chart-sources.js';
import { type ChartQuery, type Observation, type Resolution, RESOLUTIONS } from './chart.dto.js';
import { PointReader, REPLY_LIMITS, type Selection, tooManyPoints } from './point-reader.js';
import { type Point, pointsIn } from './point.js';

/** In each series, about as many points as a screen is wide. */
const AUTO_LIMITS: Limits = { ...REPLY_LIMITS, each: 2000 };

const DERIVED_VPD = { metric: 'vpd', unit: factsOf('vpd').unit, sensor_key: null };

type Line = [about: Pick<Series, 'metric' | 'unit' | 'sensor_key'>, points: Point[]];

function periodOf({ from, to }: ChartQuery, zone: string): Period {
  const start = from === null ? 0 : Date.parse(from);
  if (to === null) return { start, end: Date.now() + 2 * DAY_MS };
  const end = isCalendarDate(to) ? Date.parse(startOfDay(addDays(to, 1), zone)) : Date.parse(to) + 1;
  if (from !== null && start >= end) throw invalid('"from" must not be later than "to".', 'query.from');
  return { start, end };
}

function observationsOf(lines: Line[]): Observation[] {
  return lines
    .flatMap(([about, points]) => points.map((point) => ({ about, point })))
    .sort((a, b) => a.point.time - b.point.time)
    .map(({ about: { metric, unit, sensor_key }, point: { time, value, min = null, max = null, count = 1 } }) => ({
      time: new Date(time).toISOString(),
      metric,
      value,
      unit,
      sensor_key,
      min,
      max,
      count,
    }));
}

@Injectable()
export class ChartService {
  constructor(
    private readonly sources: ChartSources,
    private readonly points: PointReader,
  ) {}

  async query(tenant: ScopedTenant, query: ChartQuery): Promise<{ resolution: Resolution; items: Observation[] }> {
    const period = periodOf(query, tenant.timezone);
    const groups = await this.sources.select(tenant.key, query);
    const asked = query.resolution;
    for (const resolution of asked === null || asked === 'auto' ? RESOLUTIONS : [asked]) {
      const limits = asked === 'auto' && resolution !== 'daily' ? AUTO_LIMITS : REPLY_LIMITS;
      const lines = await this.lines(groups, query, { tenant, period, resolution }, limits);
      if (lines) return { resolution, items: observationsOf(lines) };
    }
    throw tooManyPoints();
  }

  /** Null when there are more points than the limits allow. */
  private async lines(
    groups: Source[][],
    query: ChartQuery,
    selection: Selection,
    limits: Limits,
  ): Promise<Line[] | null> {
    const metric = query.metric === null ? null : canonicalMetric(query.metric);
    const shownIn = (group: Source[]) => group.filter((source) => metric === null || source.metric === metric);
    const points = await this.points.read(groups.flatMap(shownIn), selection, limits);
    if (!points) return null;

    const wantsVpd = metric === 'vpd' || (metric === null && query.plant_key !== null);
    const hasVpd = (group: Source[]) => group.some((source) => source.metric === 'vpd' && points.has(source.id));
    const airs = wantsVpd ? groups.filter((group) => !hasVpd(group)) : [];
    const total = limits.total - pointsIn(points.values());
    const derived = await this.points.deriveVpd(airs, selection, { ...limits, total });
    if (!derived) return null;

    const derivedFor = new Map(airs.map((air, at) => [air, derived[at]]));
    return groups.flatMap((group): Line[] => [
      ...shownIn(group)
        .sort(byMetricAndSensor)
        .map((source): Line => [source, points.get(source.id) ?? []]),
      [DERIVED_VPD, derivedFor.get(group) ?? []],
    ]);
  }
}

function byMetricAndSensor(a: Series, b: Series): number {
  return `${a.metric} ${a.sensor_key}`.localeCompare(`${b.metric} ${b.sensor_key}`, 'en');
}
