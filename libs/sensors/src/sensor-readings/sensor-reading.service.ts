import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { invalid } from '#http';
import { PointReader, tooManyPoints } from '../charts/point-reader.js';
import type { Point } from '../charts/point.js';
import { IngestService } from '../ingest/ingest.service.js';
import type { Entry } from '../ingest/observation-body.js';
import type { IngestResult } from '../ingest/observation.dto.js';
import { canonicalMetric, isMetric } from '../metrics/metrics.js';
import type { Series } from '../readings/reading.tables.js';
import { onlyAt } from '../sensors/place.js';
import { SensorRepository, type StoredSensor } from '../sensors/sensor.repository.js';
import { latestOf } from '../sources/source.js';
import { SourceService } from '../sources/source.service.js';
import type {
  Reading,
  ReadingBucket,
  ReadingFields,
  ReadingInput,
  ReadingList,
  ReadingQuery,
} from './sensor-reading.dto.js';

const NO_DETAILS = { source: 'manual', quality_score: null, raw_value: null, metadata: null };

function entryOf(sensor: StoredSensor, { value, time, unit, ...details }: ReadingInput): Entry {
  // `sensor_type` is free text here. What names no metric is taken as another word for the sensor's own.
  const metric = isMetric(canonicalMetric(details.sensor_type)) ? details.sensor_type : null;
  const address = { ...onlyAt(undefined), sensor_key: sensor.key, entity_id: null, metric, unit };
  const stated = Object.entries(details).filter(([, detail]) => detail !== null);
  return { address, value, time, details: JSON.stringify(Object.fromEntries(stated)) };
}

const typeOf = (sensor: StoredSensor, { metric }: Series) =>
  canonicalMetric(sensor.metric_type) === metric ? sensor.metric_type : metric;

function readingOf(sensor: StoredSensor, series: Series, { time, value, details }: Point): Reading {
  return {
    ...NO_DETAILS,
    sensor_type: typeOf(sensor, series),
    ...(JSON.parse(details ?? '{"source":"push"}') as Partial<ReadingFields>),
    value,
    unit: series.unit || null,
    time: new Date(time).toISOString(),
    sensor_key: sensor.key,
  };
}

function bucketOf(
  sensor: StoredSensor,
  series: Series,
  { time, value, min = value, max = value, count = 1 }: Point,
): ReadingBucket {
  return {
    bucket: new Date(time).toISOString(),
    sensor_key: sensor.key,
    sensor_type: typeOf(sensor, series),
    avg_value: value,
    min_value: min,
    max_value: max,
    sample_count: count,
  };
}

/** One sensor's readings, with their source, quality and metadata. */
@Injectable()
export class SensorReadingService {
  constructor(
    private readonly sensors: SensorRepository,
    private readonly sources: SourceService,
    private readonly ingest: IngestService,
    private readonly points: PointReader,
  ) {}

  async record(tenant: ScopedTenant, sensorKey: string, input: ReadingInput): Promise<Reading> {
    const sensor = await this.sensors.of(tenant.key).require(sensorKey);
    const { batch, skipped } = await this.ingest.ingest(tenant, { entries: [entryOf(sensor, input)], single: true });
    const [[series], [row]] = [batch.series, batch.rows];
    if (!series || !row) throw invalid(skipped.map(({ reason }) => reason).join(' '), 'body.value');
    return readingOf(sensor, series, row);
  }

  async recordMany(tenant: ScopedTenant, sensorKey: string, inputs: ReadingInput[]): Promise<IngestResult> {
    const sensor = await this.sensors.of(tenant.key).require(sensorKey);
    return this.ingest.ingest(tenant, { entries: inputs.map((input) => entryOf(sensor, input)), single: false });
  }

  async list(tenant: ScopedTenant, sensorKey: string, { start, end, resolution }: ReadingQuery): Promise<ReadingList> {
    const sensor = await this.sensors.of(tenant.key).require(sensorKey);
    if (start > end) throw invalid('"start" must not be later than "end".', 'query.start');
    const period = { start: Date.parse(start), end: Date.parse(end) + 1 };
    const sources = await this.sources.ofSensor(sensor);
    const points = await this.points.read(sources, { tenant, period, resolution });
    if (!points) throw tooManyPoints();
    const found = sources.flatMap((source) => (points.get(source.id) ?? []).map((point) => [source, point] as const));
    const present = resolution === 'raw' ? readingOf : bucketOf;
    const items = found.sort(([, a], [, b]) => a.time - b.time).map((pair) => present(sensor, ...pair));
    return { items, total: items.length, resolution };
  }

  async latest(tenant: ScopedTenant, sensorKey: string): Promise<Reading | null> {
    const sensor = await this.sensors.of(tenant.key).require(sensorKey);
    const source = latestOf(await this.sources.ofSensor(sensor));
    if (!source) return null;
    const period = { start: source.time, end: source.time + 1 };
    const [point] = (await this.points.read([source], { tenant, period, resolution: 'raw' }))?.get(source.id) ?? [];
    return point ? readingOf(sensor, source, point) : null;
  }
}
