export { type Conditions, ConditionsService, type WatchingSensor } from './conditions/conditions.service.js';
export { LONGEST_SILENCE_MS } from './conditions/latest-values.js';
export { IngestService } from './ingest/ingest.service.js';
export { readSubmission } from './ingest/observation-body.js';
export { factsOf, type Metric, METRICS, withUnit } from './metrics/metrics.js';
export { ReadingEvents } from './readings/reading-events.js';
export { SensorsModule } from './sensors.module.js';
export { SourceService } from './sources/source.service.js';
export { DAY_MS, HOUR_MS } from './time/zone-clock.js';
