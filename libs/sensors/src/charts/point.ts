import { grouped } from '#plants';
import type { Sample } from '../metrics/vpd.js';
import type { Summary } from '../readings/reading.repository.js';
import type { Span } from '../readings/reading.tables.js';
import type { ZoneClock } from '../time/zone-clock.js';

/** A reading, or the mean of an hour or a day. */
export interface Point extends Sample {
  min?: number;
  max?: number;
  count?: number;
  details?: string | null;
}

export const pointOf = ({ time, samples, total, low, high }: Summary): Point => ({
  time,
  value: Number((total / samples).toPrecision(10)),
  min: low,
  max: high,
  count: samples,
});

export const pointsIn = (lines: Iterable<Point[]>): number => [...lines].reduce((sum, { length }) => sum + length, 0);

/** Samples in order of time, as one point for each hour or day. */
export function summarised(samples: Sample[], span: Span, clock: ZoneClock): Point[] {
  const periods = grouped(
    samples,
    ({ time }) => (span === 'hourly' ? clock.hourAround(time) : clock.dayAround(time)).start,
  );
  return [...periods].map(([time, members]) => {
    const values = members.map(({ value }) => value);
    const total = values.reduce((sum, value) => sum + value);
    return pointOf({ time, samples: values.length, total, low: Math.min(...values), high: Math.max(...values) });
  });
}
