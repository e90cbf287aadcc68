import { Injectable } from '@nestjs/common';
import { CareScheduleService, type Finding, PlantStatusService, TaskRepository } from '#care';
import { addDays, localDate } from '#http';
import { grouped, LocationRepository, TankRepository } from '#plants';
import { HOUR_MS, SourceService } from '#sensors';
import { FindingWording } from '../../compose/findings.js';
import { tidy } from '../../compose/phrasing.js';
import { type ObservedPlant, ObservedPlants } from '../observed-plants.js';
import { labelOf, PLANTS_TOLD, type RecordAnswer, type RecordQuery, when } from './record-query.js';

const DAYS_AHEAD: Partial<Record<string, number>> = { tomorrow: 1, week: 7, this_month: 30 };
const MOST_TASKS = 200;
const READINGS_TOLD = 12;

const isCritical = ({ findings }: ObservedPlant) => Number(findings.some(({ severity }) => severity === 'critical'));

/** How a garden is doing at this moment. */
@Injectable()
export class StateReader {
  constructor(
    private readonly schedule: CareScheduleService,
    private readonly tasks: TaskRepository,
    private readonly status: PlantStatusService,
    private readonly observed: ObservedPlants,
    private readonly sources: SourceService,
    private readonly locations: LocationRepository,
    private readonly tanks: TankRepository,
  ) {}

  async due(query: RecordQuery): Promise<RecordAnswer> {
    const { words, scope, chosenBy, intent } = query;
    const { care: types, period } = intent.cues;
    const today = localDate(scope.tenant.timezone);
    const until = addDays(today, DAYS_AHEAD[period ?? ''] ?? 0);
    const coming: { type: string; day: string; name: string }[] = [];
    const keys = new Set(intent.placeKeys);
    for await (const batch of query.plants()) {
      const schedules = await this.schedule.nextCare(scope.tenant, batch);
      for (const plant of batch) {
        keys.add(plant.key);
        for (const { reminder_type: type, due_date: day, unfounded } of schedules.get(plant.key) ?? []) {
          const isAsked = types.length === 0 || types.some((each) => each === type);
          if (isAsked && !unfounded && (day <= until || chosenBy === 'plant'))
            coming.push({ type, day, name: labelOf(plant, query) });
        }
      }
    }
    const due = coming
      .filter(({ day }) => day <= until)
      .sort((a, b) => Number(b.type === 'watering') - Number(a.type === 'watering') || a.day.localeCompare(b.day));
    const statements = [...grouped(due, ({ type }) => type)].map(([care, items]) => {
      const names = items.map(({ name, day }) =>
        day === today ? name : words.say(day < today ? 'records.since' : 'records.on', { name, date: words.date(day) }),
      );
      return words.state('records.due', { care: words.say('care', { care }), names: words.list(names, 100) });
    });
    const open =
      types.length > 0 ? [] : await this.tasks.dueBy(scope.tenant, until, MOST_TASKS, { reminder_type: null });
    const tasks = open.filter(({ entity_key }) => chosenBy === 'garden' || keys.has(entity_key ?? ''));
    if (tasks.length > 0)
      statements.push(
        words.state('records.tasks', {
          names: words.list(tasks.map(({ name }) => words.say('quoted', { text: tidy(name) }))),
        }),
      );
    if (statements.length === 0)
      statements.push(
        words.state('records.nothing_due', {
          care: types[0] ?? 'any',
          date: words.date(until),
          isToday: until === today,
        }),
      );
    const later = coming
      .filter(({ day, type }) => day > until && (types.length > 0 || type === 'watering'))
      .slice(0, PLANTS_TOLD);
    const next = later.map(({ type, day, name }) =>
      words.state('records.next_due', { name, care: words.say('care', { care: type }), date: words.date(day) }),
    );
    return { statements: [...statements, ...next] };
  }

  /** Of one plant, all that the rules have found. Of several, only those with a warning. */
  async trouble(query: RecordQuery): Promise<RecordAnswer> {
    const { words, lookup, chosenBy } = query;
    const wording = new FindingWording(words, lookup);
    const affected: ObservedPlant[] = [];
    const fine: ObservedPlant[] = [];
    for await (const plant of this.observe(query)) {
      const findings = plant.findings.filter((finding) => finding.severity !== 'info' && isAsked(finding, query));
      if (findings.length > 0) affected.push({ ...plant, findings });
      else if (chosenBy === 'plant' && fine.length < PLANTS_TOLD) fine.push(plant);
    }
    affected.sort((a, b) => isCritical(b) - isCritical(a));
    const [first] = affected;
    if (!first) {
      const names = words.list(fine.map((plant) => wording.nameOf(plant)));
      const sound = fine.length === 1 && fine[0] ? wording.soundReadings(fine[0], () => true) : [];
      return { statements: [words.state(names ? 'records.fine' : 'records.all_fine', { names }), ...sound] };
    }
    const names = words.list(
      affected.map((plant) => wording.nameOf(plant)),
      100,
    );
    const details = affected
      .slice(0, PLANTS_TOLD)
      .flatMap((plant) => plant.findings.map((finding) => wording.statement(finding, plant)));
    if (affected.length > 1 || chosenBy !== 'plant')
      return { statements: [words.state('records.trouble', { names, count: affected.length }), ...details] };
    return { statements: details, problem: first.findings.map((finding) => problemOf(finding, query)).find(Boolean) };
  }

  /** The latest value of each metric: at the plants, and at places and tanks unless a plant is asked for. */
  async readings(query: RecordQuery): Promise<RecordAnswer> {
    const { words, intent, chosenBy } = query;
    const all = chosenBy === 'plant' ? [] : await this.readingsOfPlaces(query);
    const shared = new Set(all.map(({ identity }) => identity));
    for await (const { name, measurements } of this.observe(query)) {
      const own = measurements.map((measured) => ({
        ...measured,
        name: name ?? '',
        identity: `${measured.metric} ${measured.time} ${measured.value}`,
      }));
      all.push(...own.filter(({ identity }) => !shared.has(identity)));
    }
    const { metrics } = intent.cues;
    const asked = all.filter(({ metric }) => metrics.length === 0 || metrics.some((each) => each === metric));
    const latest = [
      ...grouped(
        asked.sort((a, b) => b.time.localeCompare(a.time)),
        ({ identity }) => identity,
      ).values(),
    ];
    const statements = latest.slice(0, READINGS_TOLD).flatMap(([reading, ...others]) => {
      if (!reading) return [];
      const { metric, value, time } = reading;
      const minutes = Math.max(0, Math.floor((Date.now() - Date.parse(time)) / 60_000));
      const age =
        minutes * 60_000 < 12 * HOUR_MS
          ? words.say('minutes_ago', { minutes, hours: Math.floor(minutes / 60), isHours: minutes >= 120 })
          : when(time, query);
      const names = words.list(
        [reading, ...others].map(({ name }) => name),
        5,
      );
      return words.state('records.reading', {
        metric: words.say('metric', { metric }),
        names,
        value: words.measure(value, metric),
        when: age,
      });
    });
    return { statements: statements.length > 0 ? statements : [words.state('records.no_reading')] };
  }

  private async readingsOfPlaces({ scope: { tenant }, intent: { placeKeys } }: RecordQuery) {
    const sources = (await this.sources.all(tenant.key)).filter(({ sensor }) => sensor?.is_active !== false);
    const keys = sources
      .map(({ place_key }) => place_key)
      .filter((key) => placeKeys.length === 0 || placeKeys.includes(key ?? ''));
    const places = new Map<string | null, { name: string }>([
      ...(await this.locations.of(tenant.key).getMany(keys)),
      ...(await this.tanks.of(tenant.key).getMany(keys)),
    ]);
    return sources.flatMap(({ place_key, metric, value, time: moment }) => {
      const name = places.get(place_key)?.name;
      if (!name || value === null || moment === null) return [];
      const time = new Date(moment).toISOString();
      return { name: tidy(name), metric, value, time, identity: `${metric} ${time} ${value}` };
    });
  }

  private async *observe(query: RecordQuery): AsyncGenerator<ObservedPlant> {
    const { scope, names, words } = query;
    for await (const batch of query.plants()) {
      const statuses = await this.status.ofPlants(
        scope.tenant,
        batch.map(({ key }) => key),
      );
      yield* await this.observed.of(batch, statuses, { names, language: words.language }, (plant) =>
        labelOf(plant, query),
      );
    }
  }
}

/** "Which plants have pests?" does not ask for the thirsty ones. */
function isAsked({ code, metric }: Finding, { intent: { cues } }: RecordQuery): boolean {
  if (cues.care.includes('pest_check')) return code === 'active_pest';
  return cues.metrics.length === 0 || cues.metrics.some((each) => each === metric);
}

function problemOf({ code, metric, subject }: Finding, { words }: RecordQuery): string {
  if (code === 'active_pest') return subject ? words.say('search.pest', { subject }) : '';
  if (code === 'care_overdue') return subject === 'watering' ? words.say('search.thirst') : '';
  return metric && code !== 'stale_reading'
    ? words.say('search.off_target', { metric: words.say('metric', { metric }), code })
    : '';
}
