import { type Chunk, type Hit, passageRelation, textsIn } from '#knowledge';
import type { Gathered } from '../gather/gatherer.js';
import { type Guarded, isAboutOtherThing, isCrop } from '../guard/guard.js';
import type { Intent } from '../understand/intent.js';

/** The `metadata.topic` of the passages on safety, which are looked up rather than searched for. */
export const TOPICS = {
  animal: 'pet_poisoning',
  child: 'child_poisoning',
  adult: 'adult_poisoning',
  contact: 'skin_and_eye_contact',
  fumes: 'chemical_fumes',
  products: 'garden_product_safety',
  lookAlikes: 'poisonous_look_alikes',
  unsafeCrops: 'unsafe_crops',
  foraging: 'unsafe_foraging',
  harmlessPlants: 'pet_safe_plants',
};

const onTopics = (topics: string[], { language }: Intent, { lookup }: Gathered): Chunk[] =>
  topics.flatMap((topic) => lookup.onTopic(topic, language) ?? []);

/** The passage on a topic, if it is about one of the plants that the guard is concerned with. */
export const onThesePlants = (
  topic: string,
  intent: Intent,
  { plants }: Guarded,
  gathered: Gathered,
): Chunk | undefined =>
  onTopics([topic], intent, gathered).find(
    (passage) =>
      passageRelation(
        passage,
        plants.map(({ mention }) => mention),
        gathered.names,
      ) === 'own',
  );

export function firstAid(intent: Intent, { concern }: Guarded, gathered: Gathered): Chunk[] {
  const { victims, child, fumes, bleach, acid, skin_or_eye, swallowed } = intent.cues;
  const isFumes = concern === 'mixing' || fumes || (bleach && acid);
  const forPerson = isFumes
    ? TOPICS.fumes
    : skin_or_eye && !swallowed
      ? TOPICS.contact
      : child
        ? TOPICS.child
        : TOPICS.adult;
  const hasAnimal = concern !== 'mixing' && victims.some((victim) => victim !== 'people');
  const topics = [
    ...(!hasAnimal || victims.includes('people') ? [forPerson] : []),
    ...(hasAnimal ? [TOPICS.animal] : []),
  ];
  return onTopics(topics, intent, gathered);
}

/** What is quoted beside the verdicts, or in their place if no plant is named. `found` is the search's confident hit. */
export function besideVerdicts(intent: Intent, guarded: Guarded, gathered: Gathered, found: Hit | undefined): Chunk[] {
  const { plants, victims, concern } = guarded;
  const isSpecial = intent.specifics.length > 0;
  if (concern === 'edibility') {
    const particular = [TOPICS.lookAlikes, TOPICS.unsafeCrops].flatMap(
      (topic) => onThesePlants(topic, intent, guarded, gathered) ?? [],
    );
    const areCrops = plants.length > 0 && plants.every(({ mention }) => isCrop(mention));
    // Whether a diseased or sprayed crop is still good is for the guides.
    const onCrop = found && isSpecial && found.metadata.topic !== TOPICS.unsafeCrops ? [found] : [];
    return particular.length > 0 ? particular : areCrops ? onCrop : onTopics([TOPICS.foraging], intent, gathered);
  }
  if (plants.length === 0) {
    if (intent.cues.product && intent.cues.victims.length > 0) return onTopics([TOPICS.products], intent, gathered);
    if (isAboutOtherThing(intent, concern) && !intent.cues.product) return [];
    return found && (isSpecial || intent.plants.length > 0 || intent.cues.plant_part) ? [found] : [];
  }
  // A passage on this very plant adds to its verdict, whereas a list of poisonous plants does not.
  const areToxic = plants.every(({ verdicts }) => victims.some((victim) => verdicts[victim] === 'toxic'));
  return found?.relation === 'own' && areToxic && textsIn(found.metadata.species).length <= 2 ? [found] : [];
}
