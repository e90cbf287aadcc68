import { Injectable } from '@nestjs/common';
import { SpeciesPhases } from '#catalog';
import { daysBetween, localDate } from '#http';
import { grouped, LocationRepository } from '#plants';
import { tidy } from '../../compose/phrasing.js';
import { isCrop } from '../../guard/guard.js';
import { assess, RATED_VICTIMS, worstVerdict } from '../../guard/verdicts.js';
import { firstPlants, labelOf, type RecordAnswer, type RecordQuery, when } from './record-query.js';

const PLACES_TOLD = 20;

/** Which plants a garden has. */
@Injectable()
export class CollectionReader {
  constructor(
    private readonly locations: LocationRepository,
    private readonly phases: SpeciesPhases,
  ) {}

  /** How many there are, and where. */
  async inventory(query: RecordQuery): Promise<RecordAnswer> {
    const { words, scope, intent, chosenBy } = query;
    const all: { label: string; place: string | null }[] = [];
    for await (const batch of query.plants()) {
      all.push(...batch.map((plant) => ({ label: labelOf(plant, query), place: plant.location_key })));
    }
    const byPlace = [...grouped(all, ({ place }) => place)].sort(([, a], [, b]) => b.length - a.length);
    const locations = await this.locations
      .of(scope.tenant.key)
      .getMany(byPlace.slice(0, PLACES_TOLD).map(([key]) => key));
    const places = byPlace.slice(0, PLACES_TOLD).map(([key, plants]) => {
      const place = locations.get(key ?? '')?.name;
      const values = {
        names: words.list(plants.map(({ label }) => label)),
        count: plants.length,
        place: tidy(place ?? ''),
      };
      return words.state(place ? 'records.place' : 'records.no_location', values);
    });
    const total = intent.kind === 'inventory' ? [words.state('records.count', { count: all.length, chosenBy })] : [];
    const more =
      byPlace.length > PLACES_TOLD ? [words.state('records.more_places', { count: byPlace.length - PLACES_TOLD })] : [];
    return { statements: [...total, ...places, ...more] };
  }

  /** The toxic ones and the unknown ones; the harmless ones only when they are asked for. */
  async toxic(query: RecordQuery): Promise<RecordAnswer> {
    const { words, names } = query;
    const { cues } = query.intent;
    const victims = cues.victims.length > 0 ? cues.victims : RATED_VICTIMS;
    const rated: { label: string; group: string }[] = [];
    for await (const batch of query.plants()) {
      for (const plant of batch) {
        const assessment = assess(names.identify(plant.plant_name ?? '', plant.species_key), victims);
        const verdict = worstVerdict(assessment, victims);
        const affected = victims.filter((victim) => assessment.verdicts[victim] === verdict);
        const isFood = assessment.mention.match === 'exact' && isCrop(assessment.mention);
        const isPlainFood = isFood && verdict === 'unknown' && affected.join() === 'people';
        const rank = verdict === 'toxic' && assessment.isSevere ? 'severe' : isPlainFood ? 'crop' : verdict;
        const name = labelOf(plant, query);
        const isPartly = isFood && verdict === 'toxic' && affected.includes('people');
        rated.push({
          label: isPartly ? words.say('records.partly', { name }) : name,
          group: [rank, ...affected].join(),
        });
      }
    }
    const groups = grouped(rated, ({ group }) => group);
    const told = (ranks: string[]) =>
      ranks.flatMap((rank) =>
        [...groups]
          .filter(([group]) => group.startsWith(`${rank},`))
          .map(([group, plants]) => {
            const affected = words.list(
              group
                .split(',')
                .slice(1)
                .map((victim) => words.say('victim', { victim })),
            );
            return words.state(`records.${rank}`, {
              victims: affected,
              names: words.list(
                plants.map(({ label }) => label),
                100,
              ),
            });
          }),
      );
    const wantsHarmless = cues.wants_harmless;
    const statements = told(wantsHarmless ? ['non_toxic'] : ['severe', 'toxic']);
    if (statements.length === 0)
      statements.push(words.state(wantsHarmless ? 'records.none_harmless' : 'records.none_toxic'));
    return {
      statements: [
        ...statements,
        ...(wantsHarmless ? [words.state('records.rest_unsafe')] : told(['unknown', 'crop'])),
      ],
    };
  }

  /** Since when they have been growing, and in which phase they are. */
  async age(query: RecordQuery): Promise<RecordAnswer> {
    const { words, scope } = query;
    const plants = await firstPlants(query);
    const cycles = await this.phases.ofMany([...new Set(plants.flatMap(({ species_key }) => species_key ?? []))]);
    const zone = scope.tenant.timezone;
    const statements = plants.flatMap((plant) => {
      const name = labelOf(plant, query);
      const planted = words.state('records.planted', { name, when: when(plant.planted_on, query) });
      const phase = cycles.get(plant.species_key ?? '')?.phases.find(({ key }) => key === plant.current_phase_key);
      if (!phase || !plant.current_phase_started_at) return planted;
      const days = daysBetween(localDate(zone, plant.current_phase_started_at), localDate(zone));
      return [
        planted,
        words.state('records.phase', { name, phase: words.say('phase', { name: words.phase(phase) }), days }),
      ];
    });
    return { statements };
  }
}
