import { spanOf, targetsOf } from '#care';
import type { PhaseWithTargets } from '#catalog';
import type { Lookup } from '#knowledge';
import { grouped } from '#plants';
import type { FactSheet, Neighbour } from '../gather/fact-sheets.js';
import type { FactKind } from '../understand/kinds.js';
import type { Phrasing, Statement } from './phrasing.js';

const SPECIES_TOLD = 3;
const PHASES_TOLD = 4;
const NEIGHBOURS_TOLD = 6;
const BASIC_CARE: FactKind[] = ['light', 'water', 'feeding', 'frost'];
const TARGETS = ['ph', 'ec', 'vpd', 'humidity', 'temperature'] as const;

/** Words what the master data says about species. Where a record is silent, so is this. */
export class FactWording {
  constructor(
    private readonly words: Phrasing,
    private readonly lookup: Lookup,
    private readonly isSouthern: boolean,
  ) {}

  statements(kind: FactKind, sheets: FactSheet[], phase: string | null): Statement[] {
    if (kind === 'neighbours') return this.neighbours(sheets);
    const metric = TARGETS.find((target) => target === kind);
    return sheets
      .slice(0, SPECIES_TOLD)
      .flatMap((sheet) => (metric ? this.targets(sheet, metric, phase) : this.care(sheet, kind)));
  }

  private care({ species }: FactSheet, kind: FactKind): Statement[] {
    const { words } = this;
    const { light, watering_guide: watering, direct_sow_months: sown, root_type: root } = species;
    const weeks = species.sowing_indoor_weeks_before_last_frost ?? 0;
    const when = (months: number[]) => months.length > 0 && { months: this.months(months) };
    const facts: Partial<Record<FactKind, Parameters<Phrasing['say']>[1] | false | null | '' | 0>> = {
      light: light && { light },
      frost: species.frost_sensitivity && { frost: species.frost_sensitivity },
      feeding: species.nutrient_demand_level && { demand: species.nutrient_demand_level },
      water: watering && { days: watering.interval_days, min: watering.volume_ml_min, max: watering.volume_ml_max },
      sowing: (weeks > 0 || sown.length > 0) && {
        weeks,
        months: sown.length > 0 ? this.months(sown) : '',
        ways: weeks > 0 ? (sown.length > 0 ? 'both' : 'indoors') : 'outdoors',
        isPlanted: root === 'bulbous' || root === 'corm' || root === 'tuberous',
      },
      harvest: when(species.harvest_months),
      bloom: when(species.bloom_months),
      spacing: species.spacing_cm && { cm: species.spacing_cm },
      height: species.mature_height_cm && { cm: species.mature_height_cm },
    };
    const source = this.lookup.onSpecies(species.key, 'species', words.language);
    return (kind === 'care' ? BASIC_CARE : [kind])
      .filter((each) => facts[each])
      .map((each, index) => {
        const name = index === 0 ? words.speciesInFull(species) : words.say('it');
        return words.state(`fact.${each}`, { ...facts[each], name }, source);
      });
  }

  private months(northern: number[]): string {
    if (!this.isSouthern) return this.words.months(northern);
    return this.words.say('months.southern', {
      months: this.words.months(northern.map((month) => ((month + 5) % 12) + 1)),
    });
  }

  /** The target in the phase; without one, a sentence for each target that the species has in its life. */
  private targets(
    { species, phases }: FactSheet,
    metric: (typeof TARGETS)[number],
    phaseName: string | null,
  ): Statement[] {
    const { words } = this;
    const targetIn = (phase: PhaseWithTargets) => {
      const { temperature_day_c: day = null, temperature_night_c: night = null } = phase.requirements ?? {};
      if (metric === 'temperature' && day !== null && night !== null) return words.say('day_and_night', { day, night });
      const band = spanOf(targetsOf(phase, undefined)[metric]);
      return band ? words.band(band, metric) : '';
    };
    const stated = phases.filter(targetIn);
    const current = stated.filter(({ name }) => name === phaseName);
    const byTarget = grouped(current.length > 0 ? current : stated, targetIn);
    return [...byTarget].slice(0, PHASES_TOLD).map(([target, sharing], index) => {
      const values = {
        name: words.speciesInFull(species),
        metric: words.say('metric', { metric }),
        target,
        phases: words.list(sharing.map((phase) => words.say('phase', { name: words.phase(phase) }))),
        count: byTarget.size === 1 && sharing.length > 1 ? 0 : sharing.length,
      };
      const source = this.lookup.onSpecies(species.key, 'phase', words.language, sharing[0]?.name);
      return words.state(index === 0 ? 'fact.target' : 'fact.further_target', values, source);
    });
  }

  /** Whether two species go together, or which go with one. */
  private neighbours([sheet, other]: FactSheet[]): Statement[] {
    const { words } = this;
    const source = sheet && this.lookup.onSpecies(sheet.species.key, 'companions', words.language);
    if (!sheet || !source) return [];
    const name = words.species(sheet.species);
    const [bad, good] = [sheet.bad, sheet.good].map((list) =>
      list.find(({ species }) => species.key === other?.species.key),
    );
    const pair = other
      ? [
          words.state(
            `neighbours.${bad ? 'bad' : good ? 'good' : 'neither'}`,
            { name, other: words.species(other.species) },
            source,
          ),
        ]
      : [];
    const reason = (bad ?? good)?.reason[words.language];
    if (bad || good) return [...pair, ...(reason ? [{ text: reason, source }] : [])];
    const listed = (id: string, neighbours: Neighbour[]) => {
      const names = words.list(neighbours.slice(0, NEIGHBOURS_TOLD).map(({ species }) => words.species(species)));
      return names ? [words.state(id, { name, names }, source)] : [];
    };
    return [...pair, ...listed('neighbours.friends', sheet.good), ...listed('neighbours.foes', sheet.bad)];
  }
}
