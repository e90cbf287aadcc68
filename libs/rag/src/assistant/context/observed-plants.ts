import { Injectable } from '@nestjs/common';
import type { Finding } from '#care';
import { DiseaseRepository, PestRepository, TreatmentRepository } from '#catalog';
import { daysBetween, localDate } from '#http';
import { type SpeciesLexicon } from '#knowledge';
import type { PlantDoc } from '#plants';
import type { ObservedPlant } from '../composing/situation.js';
import type { Question } from '../question/question.js';
import type { BuiltContext } from './context-builder.js';

/** For pests and treatments, a finding's id ends in their key. */
const subjectKey = ({ id }: Finding) => id.slice(id.indexOf(':') + 1);

/** "Kitchen basil" is basil, even if nobody picked a species for it. */
function speciesKeyOf({ species_key, plant_name }: PlantDoc, lexicon: SpeciesLexicon): string | null {
  const [named, ambiguous] = species_key ? [] : lexicon.speciesIn(plant_name ?? '');
  return species_key ?? (named && !ambiguous ? named.key : null);
}

/** Turns the context into what an answer can speak of. */
@Injectable()
export class ObservedPlants {
  constructor(
    private readonly pests: PestRepository,
    private readonly diseases: DiseaseRepository,
    private readonly treatments: TreatmentRepository,
  ) {}

  async of(
    plants: PlantDoc[],
    { context, statuses, findings }: BuiltContext,
    { language }: Question,
    lexicon: SpeciesLexicon,
    zone: string,
  ): Promise<ObservedPlant[]> {
    const translated = language === 'de' ? await this.germanNames(findings) : undefined;
    const daysSince = (time: string | undefined) => (time ? daysBetween(localDate(zone, time), localDate(zone)) : null);
    return plants.flatMap((plant) => {
      const status = statuses.find(({ plant_key }) => plant_key === plant.key);
      const described = context.tenant.plants.find(({ key }) => key === plant.key);
      if (!status || !described) return [];
      const confirmed = (type: string) =>
        context.personal?.confirmations.find((done) => done.plant_key === plant.key && done.reminder_type === type)
          ?.confirmed_at;
      const fed = [described.last_feedings[0]?.timestamp, confirmed('fertilizing')]
        .filter(Boolean)
        .sort((a = '', b = '') => b.localeCompare(a))[0];
      return {
        ...status,
        name: plant.plant_name || described.cultivar,
        speciesKey: speciesKeyOf(plant, lexicon),
        daysInPhase: status.days_in_phase,
        findings: status.findings.map((finding) => ({
          ...finding,
          subject: translated?.get(subjectKey(finding)) ?? finding.subject,
        })),
        daysSince: { watering: daysSince(confirmed('watering')), feeding: daysSince(fed) },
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
