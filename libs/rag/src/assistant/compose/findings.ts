import type { Finding } from '#care';
import type { Lookup } from '#knowledge';
import { DAY_MS } from '#sensors';
import type { ObservedPlant } from '../gather/observed-plants.js';
import type { Intent } from '../understand/intent.js';
import { type Phrasing, type Statement, tidy } from './phrasing.js';

const FINDINGS_TOLD = 3;
const JUDGED_FOR_MS = 7 * DAY_MS;

/** Words what the rules have found in plants' records. */
export class FindingWording {
  constructor(
    private readonly words: Phrasing,
    private readonly lookup: Lookup,
  ) {}

  /** The findings that bear on a question, and the readings that are in order, which rule causes out. */
  bearingOn(intent: Intent, plants: ObservedPlant[]): Statement[] {
    const all = plants.flatMap((plant) => plant.findings.map((finding) => ({ finding, plant })));
    // The plants of one run share their findings, so each is told once.
    const told = all
      .filter(
        ({ finding }, at) =>
          bearsOn(finding, intent) && at === all.findIndex((other) => other.finding.id === finding.id),
      )
      .slice(0, FINDINGS_TOLD);
    return [
      ...told.map(({ finding, plant }) => this.statement(finding, plant)),
      ...(plants[0]
        ? this.soundReadings(plants[0], (metric) => intent.type === 'diagnosis' || isAbout(metric, intent))
        : []),
    ];
  }

  /** A finding cites the master data that it was judged by. */
  statement(finding: Finding, plant: ObservedPlant): Statement {
    const { words } = this;
    const { code, metric, value, target, days, date } = finding;
    const name = this.nameOf(plant);
    const subject = tidy(finding.subject ?? '');
    if (metric && value !== null && target) {
      const phase = plant.phase && words.say('phase', { name: words.phase(plant.phase) });
      const stage = phase ? words.say('finding.stage', { phase, day: plant.daysInPhase }) : '';
      const values = { reading: this.reading(metric, value), code, name, stage, target: words.band(target, metric) };
      return words.state('finding.off_target', values, this.targetSource(plant));
    }
    const id = code === 'pre_harvest_interval' && !date ? 'finding.unknown_interval' : `finding.${code}`;
    const care = code === 'care_overdue' ? words.say('care', { care: subject }) : '';
    return words.state(id, {
      name,
      subject: subject || words.say('unnamed'),
      care,
      days: days ?? 0,
      date: date ? words.date(date) : '',
    });
  }

  soundReadings(plant: ObservedPlant, isWanted: (metric: string) => boolean): Statement[] {
    const sound = plant.measurements.filter(({ metric, value, time }) => {
      const { min, max } = plant.targets.find((target) => target.metric === metric) ?? { min: Infinity };
      const fits = value >= (min ?? -Infinity) && value <= (max ?? Infinity);
      const isFlagged = plant.findings.some((finding) => finding.metric === metric);
      return fits && !isFlagged && isWanted(metric) && Date.now() - Date.parse(time) <= JUDGED_FOR_MS;
    });
    const readings = this.words.list(sound.map(({ metric, value }) => this.reading(metric, value)));
    return readings
      ? [this.words.state('finding.on_target', { readings, count: sound.length }, this.targetSource(plant))]
      : [];
  }

  nameOf({ name, species }: ObservedPlant): string {
    return name
      ? tidy(name)
      : this.words.say('your', { species: species ? this.words.species(species) : '', isKnown: Boolean(species) });
  }

  private reading(metric: string, value: number): string {
    const { words } = this;
    return words.say('finding.reading', {
      metric: words.say('metric', { metric }),
      value: words.measure(value, metric),
    });
  }

  private targetSource({ species, phase }: ObservedPlant) {
    return species ? this.lookup.onSpecies(species.key, 'phase', this.words.language, phase?.name) : null;
  }
}

const isAbout = (metric: string | null, { cues, kind }: Intent) =>
  metric === kind ||
  cues.metrics.some((each) => each === metric) ||
  (metric === 'ec' && cues.care.includes('fertilizing'));

function bearsOn({ code, metric, subject }: Finding, intent: Intent): boolean {
  const { type, cues } = intent;
  if (code === 'pre_harvest_interval') return cues.harvesting;
  if (code === 'stale_reading') return isAbout(metric, intent);
  if (code === 'active_pest') return type === 'diagnosis' || cues.care.includes('pest_check');
  if (code === 'care_overdue')
    return cues.care.some((care) => care === subject) || (subject === 'watering' && type === 'diagnosis');
  return type === 'diagnosis' || isAbout(metric, intent);
}
