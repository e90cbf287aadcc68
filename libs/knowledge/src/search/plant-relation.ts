import type { Chunk } from '../chunks/chunk.dto.js';
import { textsIn } from '../chunks/passage.js';
import { isInGroup, type PlantGroup } from '../species/plant-groups.js';
import type { Mention, PlantNames } from '../species/plant-names.js';
import { overlap, taxonOf } from '../species/taxon.js';
import { isLanguage } from '../text/language.js';

/**
 * What a text has to do with the plants that are asked about.
 * - `own`: it is about one of them, or about its group.
 * - `general`: it is about no particular plant, or at least mentions the one that is asked about.
 * - `particular`: it is about particular plants, and the question names none.
 * - `otherKind`: it is about houseplants, trees or the like, and the plant is none.
 * - `other`: it is only about other plants.
 */
export type PlantRelation = 'own' | 'general' | 'particular' | 'otherKind' | 'other';

export type AskedPlant = Pick<Mention, 'match' | 'species' | 'taxa' | 'group'>;

/** Of a very long passage, only this many characters are searched for names. */
const LONGEST_TEXT = 5000;

const isNarrow = ({ match, group }: AskedPlant) => match !== 'group' || !group?.broad;
const isMember = (plant: AskedPlant, group: PlantGroup | undefined) =>
  group !== undefined &&
  (plant.group === group ||
    (plant.match !== 'unknown' && isNarrow(plant) && plant.species.some((species) => isInGroup(species, group))));
const covers = (named: AskedPlant, plant: AskedPlant) =>
  named.taxa.some((taxon) => plant.taxa.some((other) => overlap(taxon, other))) || isMember(plant, named.group);

/** The plants that a part of a passage names. */
export const plantsIn = (text: string, language: string, names: PlantNames): Mention[] =>
  names
    .mentionsIn(text.slice(0, LONGEST_TEXT), { language: isLanguage(language) ? language : 'en' })
    .filter(({ isProduct }) => !isProduct);

export function relationOf(named: AskedPlant[], asked: AskedPlant[]): PlantRelation {
  const narrow = named.filter(isNarrow);
  if (narrow.some((each) => asked.some((plant) => covers(each, plant)))) return 'own';
  if (narrow.length > 0) return asked.some(isNarrow) ? 'other' : 'particular';
  const known = asked.filter(({ match }) => match !== 'unknown');
  const fits =
    named.length === 0 || known.length === 0 || named.some((each) => known.some((plant) => covers(each, plant)));
  return fits ? 'general' : 'otherKind';
}

type Text = Omit<Chunk, 'score'>;

interface Subjects {
  /** From its title and `metadata.species`. */
  about: AskedPlant[];
  mentioned: AskedPlant[];
}

const subjectCaches = new WeakMap<PlantNames, WeakMap<Text, Subjects>>();

function subjectsOf({ title, content, language, metadata, source_type }: Text, names: PlantNames): Subjects {
  // `metadata.species` may name a pathogen instead of a plant.
  const stated = textsIn(metadata.species)
    .filter((name) => source_type === 'master_data' || plantsIn(name.split(' ', 1)[0] ?? '', 'en', names).length > 0)
    .map((name): AskedPlant => ({ match: 'exact', species: [], taxa: [taxonOf(name)] }));
  if (source_type === 'master_data') return { about: stated, mentioned: [] };
  return { about: [...stated, ...plantsIn(title, language, names)], mentioned: plantsIn(content, language, names) };
}

export function passageRelation(passage: Text, asked: AskedPlant[], names: PlantNames): PlantRelation {
  const cache = subjectCaches.get(names) ?? new WeakMap<Text, Subjects>();
  const subjects = cache.get(passage) ?? subjectsOf(passage, names);
  subjectCaches.set(names, cache.set(passage, subjects));
  const relation = relationOf(subjects.about, asked);
  const isForOthers = relation === 'other' || relation === 'otherKind';
  return isForOthers && relationOf(subjects.mentioned, asked) === 'own' ? 'general' : relation;
}
