import { Injectable } from '@nestjs/common';
import { type Finding, type PlantStatus, spanOf, targetFindings, targetsOf } from '#care';
import { DiseaseRepository, PestRepository, type PhaseWithTargets, SpeciesPhases, TreatmentRepository } from '#catalog';
import type { KnownSpecies, Language, PlantNames } from '#knowledge';
import type { PlantDoc } from '#plants';
import { factsOf } from '#sensors';
import type { Cues } from '../understand/cues.js';
import type { FactSheet } from './fact-sheets.js';

/** A plant as an answer can speak of it. */
export interface ObservedPlant extends Pick<PlantStatus, 'measurements' | 'targets'> {
  /** Null for a plant that has none, or that the request only describes. */
  name: string | null;
  species: KnownSpecies | undefined;
  phase: PhaseWithTargets | undefined;
  /** 0 when that is unknown. */
  daysInPhase: number;
  /** With `subject` in the language of the answer. */
  findings: Finding[];
}

/** For pests and treatments, a finding's id ends in their key. */
const subjectKey = ({ id }: Finding) => id.slice(id.indexOf(':') + 1);

/** A plant of which only the request tells, judged by the same rules as a recorded one. */
export function statedPlant(
  { species, phases: all }: FactSheet,
  phaseName: string | null,
  readings: Cues['readings'],
): ObservedPlant {
  const now = Date.now();
  const phase = all.find(({ name }) => name === phaseName);
  const phases = phase ? [phase] : all.filter(({ nutrients }) => nutrients);
  const measurements = (['ec', 'ph', 'vpd'] as const).flatMap((metric) => {
    const value = readings[metric];
    const origin = { time: new Date(now).toISOString(), source: 'reading', sensor_key: null } as const;
    return value === undefined ? [] : { metric, value, unit: factsOf(metric).unit, ...origin };
  });
  // Without a phase, a value is judged only where the target is the same in all of them.
  const judged = measurements.filter(
    ({ metric }) => new Set(phases.map((each) => JSON.stringify(targetsOf(each, undefined)[metric]))).size === 1,
  );
  const targets = targetsOf(phases[0], undefined);
  return {
    name: null,
    species,
    phase,
    daysInPhase: 0,
    measurements,
    targets: judged.flatMap(({ metric, unit }) => {
      const span = spanOf(targets[metric]);
      return span ? { metric, unit, ...span, ...targets[metric] } : [];
    }),
    findings: judged.flatMap((measured) =>
      targetFindings(measured, targets, { now, zone: 'UTC', periodAt: () => null, open: [] }),
    ),
  };
}

@Injectable()
export class ObservedPlants {
  constructor(
    private readonly phases: SpeciesPhases,
    private readonly pests: PestRepository,
    private readonly diseases: DiseaseRepository,
    private readonly treatments: TreatmentRepository,
  ) {}

  /** `labelOf` gives the name that the answer uses. */
  async of(
    plants: PlantDoc[],
    statuses: PlantStatus[],
    { names, language }: { names: PlantNames; language: Language },
    labelOf: (plant: PlantDoc) => string | null,
  ): Promise<ObservedPlant[]> {
    const translated =
      language === 'de' ? await this.germanNames(statuses.flatMap(({ findings }) => findings)) : undefined;
    const cycles = await this.phases.ofMany([...new Set(plants.flatMap(({ species_key }) => species_key ?? []))]);
    const byKey = new Map(plants.map((plant) => [plant.key, plant]));
    return statuses.flatMap(({ plant_key, measurements, targets, findings, ...status }) => {
      const plant = byKey.get(plant_key);
      if (!plant) return [];
      const { match, species } = names.identify(plant.plant_name ?? '', plant.species_key);
      return {
        name: labelOf(plant),
        species: match === 'unknown' || match === 'group' ? undefined : species[0],
        phase: cycles.get(plant.species_key ?? '')?.phases.find(({ name }) => name === status.phase),
        daysInPhase: status.days_in_phase,
        measurements,
        targets,
        findings: findings.map((finding) => ({
          ...finding,
          subject: translated?.get(subjectKey(finding)) ?? finding.subject,
        })),
      };
    });
  }

  private async germanNames(findings: Finding[]): Promise<Map<string, string | null>> {
    const keysOf = (code: Finding['code']) => findings.filter((finding) => finding.code === code).map(subjectKey);
    const [pests, diseases, treatments] = await Promise.all([
      this.pests.getMany(keysOf('active_pest')),
      this.diseases.getMany(keysOf('active_pest')),
      this.treatments.getMany(keysOf('pre_harvest_interval')),
    ]);
    return new Map([
      ...[...pests.values(), ...diseases.values()].map(({ key, common_name_de }) => [key, common_name_de] as const),
      ...[...treatments.values()].map(({ key, name_de }) => [key, name_de] as const),
    ]);
  }
}
