import { daysBetween, localDate } from '#http';
import { type ActivePest, type AppliedTreatment, daysInPhase, plantLabel } from '#plants';
import { type Conditions, factsOf, METRICS } from '#sensors';
import type { CareDue } from '../../schedule/due-dates.js';
import { type Finding, SEVERITIES } from '../finding.dto.js';
import type { MetricTarget, PlantStatus, UpcomingCare } from '../status.dto.js';
import { periodAt } from './lights.js';
import { overdueFindings, pestFinding, staleFindings, waitingFindings } from './record-findings.js';
import { type MeasuredValue, targetFindings } from './target-findings.js';
import { type JudgedMetric, spanOf, type Targets } from './targets.js';

/** All that is known about one plant. */
interface PlantFacts extends Conditions {
  /** EC and pH from feedings, waterings and tank fills. */
  logged: MeasuredValue[];
  targets: Targets;
  care: CareDue[];
  pests: ActivePest[];
  waiting: AppliedTreatment[];
  /** The ids of findings that are already open. */
  open: readonly string[];
}

/** The newest value of each metric, wherever it was recorded. */
function measurementsOf({ values, logged }: PlantFacts): MeasuredValue[] {
  const sensed = values.map(({ metric, value, time, sensor_key, derived }): MeasuredValue => ({
    metric,
    value,
    unit: factsOf(metric).unit,
    time: new Date(time).toISOString(),
    source: derived ? 'derived' : 'reading',
    sensor_key,
  }));
  const newestFirst = [...sensed, ...logged].sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
  return METRICS.flatMap((metric) => newestFirst.find((value) => value.metric === metric) ?? []);
}

function bandsOf(targets: Targets): MetricTarget[] {
  return (Object.keys(targets) as JudgedMetric[]).flatMap((metric) => {
    const span = spanOf(targets[metric]);
    return span ? { metric, unit: factsOf(metric).unit, ...span, ...targets[metric] } : [];
  });
}

function findingsOf(
  facts: PlantFacts,
  measured: MeasuredValue[],
  care: (UpcomingCare & CareDue)[],
  now: number,
  zone: string,
): Finding[] {
  const judging = { now, zone, open: facts.open, periodAt: (time: number) => periodAt(time, zone, facts.locations) };
  return [
    ...measured.flatMap((value) => targetFindings(value, facts.targets, judging)),
    ...facts.pests.map((pest) => pestFinding(pest, zone)),
    ...care.filter(({ unfounded }) => !unfounded).flatMap(overdueFindings),
    ...waitingFindings(facts.waiting, now, zone),
    ...facts.sensors.flatMap((sensor) => staleFindings(sensor, now, zone)),
  ].sort((a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity));
}

export function statusOf(facts: PlantFacts, now: number, zone: string): PlantStatus {
  const { plant } = facts;
  const today = localDate(zone, now);
  const measurements = measurementsOf(facts);
  const next_care = facts.care.map((due) => ({ ...due, days_until: daysBetween(today, due.due_date) }));
  return {
    plant_key: plant.key,
    plant_name: plantLabel(plant),
    location_key: plant.location_key,
    phase: plant.current_phase,
    days_in_phase: daysInPhase(plant, zone),
    measurements: measurements.map(({ plainWater, ...measurement }) => measurement),
    targets: bandsOf(facts.targets),
    findings: plant.removed_on ? [] : findingsOf(facts, measurements, next_care, now, zone),
    next_care,
  };
}
