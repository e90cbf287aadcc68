import type { SpeciesInput } from '#catalog';
import { commaSeparated, languageYaml } from '../text/language-files.js';
import { type Language, LANGUAGES } from '../text/language.js';
import { foldedName, singularsOf } from './name-index.js';

const CONDITIONS = ['plant_category', 'care_style', 'growth_habit', 'genus'] as const;

/** An entry of `languages/plant-groups.yaml`. */
export interface PlantGroup extends Partial<Record<(typeof CONDITIONS)[number], string[]>> {
  names: Record<Language, string>;
  broad?: boolean;
}

let byName: Map<string, PlantGroup> | undefined;

/** `name` comes from `foldedName`. */
export function groupNamed(name: string): PlantGroup | undefined {
  byName ??= new Map(
    (languageYaml('plant-groups.yaml') as PlantGroup[]).flatMap((group) =>
      commaSeparated(Object.values(group.names).join()).map((each) => [foldedName(each), group] as const),
    ),
  );
  const forms = [name, ...LANGUAGES.flatMap((language) => singularsOf(name, language))];
  return forms.map((form) => byName?.get(form)).find(Boolean);
}

export function isInGroup(species: SpeciesInput, group: PlantGroup): boolean {
  const values = { ...species, genus: species.scientific_name.split(' ', 1)[0] };
  return CONDITIONS.some((condition) => group[condition]?.includes(values[condition] ?? ''));
}
