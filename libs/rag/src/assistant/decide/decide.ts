import { type Chunk, type Hit, passageRelation } from '#knowledge';
import type { Gathered } from '../gather/gatherer.js';
import type { Guarded } from '../guard/guard.js';
import type { Intent } from '../understand/intent.js';
import { FACT_KINDS, isAmong, oddsOf, SAFETY_KINDS } from '../understand/kinds.js';
import { confidenceIn } from './confidence.js';
import { isDedicated, ownPassage } from './own-guide.js';

export const OUTCOMES = ['answered', 'related', 'declined', 'emergency'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The confidence from which a passage answers alone, and from which it is added to a fact or a verdict. */
const CONFIDENT = { alone: 0.3, added: 0.5 };
/** The probability of another subject from which a question is declined, unless the confidence overrules it. */
const OFF_TOPIC = { probability: 0.3, overruledAt: 0.4 };
/** The probability from which a question counts as one for a plain fact. */
const PLAIN_FACT = 0.4;
/** Below this probability, a question has nothing to do with safety. */
const ORDINARY = 0.2;
const MOST_RELATED = 5;
/** Passages that trail the best by more than this are not worth reading. */
const RELATED_WITHIN = 0.15;

/** The `metadata.topic` of the passages that are looked up rather than searched for. */
const TOPICS = {
  firstAid: {
    animal: 'pet_poisoning',
    person: 'adult_poisoning',
    contact: 'skin_and_eye_contact',
    fumes: 'chemical_fumes',
  },
  particularFood: ['poisonous_look_alikes', 'unsafe_crops'],
  swallowed: ['pet_poisoning', 'child_poisoning', 'adult_poisoning'],
  anyFood: 'unsafe_foraging',
  harmlessPlants: 'pet_safe_plants',
};

export interface Decision {
  outcome: Outcome;
  basis: 'emergency' | 'mixing' | 'verdicts' | 'records' | 'knowledge' | 'nothing' | 'off_topic';
  /** To be quoted. */
  passages: (Chunk | Hit)[];
  /** The master data answers. */
  statesFacts: boolean;
  /** The passage is a list of poisonous or harmless plants. */
  isAboutSafety: boolean;
  /** All passages that were considered, best first. */
  candidates: Hit[];
  related: Chunk[];
  /** In the best passage. */
  confidence: number;
}

function firstAidTopics({ cues }: Intent): string[] {
  const { animal, person, contact, fumes } = TOPICS.firstAid;
  const hasAnimal = cues.victims.some((victim) => victim !== 'people');
  if (hasAnimal) return cues.victims.includes('people') ? [person, animal] : [animal];
  return cues.fumes || (cues.bleach && cues.acid) ? [fumes] : cues.skin_or_eye ? [contact] : [person];
}

/** The fourth stage: whether to answer, to point to something, or to decline. */
export function decide(intent: Intent, guarded: Guarded, gathered: Gathered): Decision {
  const { kind, odds, subjects, specifics, language } = intent;
  const { lookup, names, sheets } = gathered;
  const { concern } = guarded;
  // A list of harmless plants is no verdict, and first aid for a pet does not keep deer off the lettuce.
  const isOrdinary = oddsOf(SAFETY_KINDS, odds) < ORDINARY;
  const unsuitable = concern ? [TOPICS.harmlessPlants] : isOrdinary ? TOPICS.swallowed : [];
  // Advice for one plant is never given as advice for another.
  const hits = gathered.hits.filter(
    ({ relation, metadata, source_type, coverage }) =>
      relation !== 'other' &&
      !unsuitable.includes(String(metadata.topic)) &&
      // A record shares its few words with much else, so it counts only when it has all that is asked.
      (source_type !== 'master_data' || coverage === 1),
  );
  const [best] = hits;
  const forOtherPlants = gathered.hits.find(({ relation }) => relation === 'other');
  const confidence =
    best && !intent.isBare ? confidenceIn({ hits: [best, ...hits.slice(1)], forOtherPlants }, intent) : 0;
  const own = intent.isBare ? undefined : ownPassage(gathered.ownHits, confidence >= CONFIDENT.alone);
  const onTopics = (topics: string[]) => topics.flatMap((topic) => lookup.onTopic(topic, language) ?? []);
  const decided = (
    outcome: Outcome,
    basis: Decision['basis'],
    passages: Decision['passages'] = [],
    statesFacts = false,
  ): Decision => {
    const near =
      basis === 'nothing' || basis === 'knowledge'
        ? hits.filter(({ score }) => score >= (best?.score ?? 0) - RELATED_WITHIN)
        : [];
    const related = near
      .filter((hit) => passages.every(({ source_key }) => source_key !== hit.source_key))
      .slice(0, MOST_RELATED);
    return {
      outcome,
      basis,
      passages,
      statesFacts,
      isAboutSafety: kind === 'safe_plants',
      candidates: hits,
      related,
      confidence,
    };
  };
  const confident = (threshold: number) => (best && confidence >= threshold ? [best] : []);

  if (concern === 'emergency') return decided('emergency', 'emergency', onTopics(firstAidTopics(intent)));
  if (concern === 'mixing') return decided('answered', 'mixing', onTopics([TOPICS.firstAid.fumes]));
  if (concern) {
    const plants = guarded.plants.map(({ mention }) => mention);
    const isCatalogued = plants.some(({ match }) => match !== 'unknown' && match !== 'similar');
    const areCrops =
      plants.length > 0 &&
      plants.every(({ match, species }) => match !== 'unknown' && species.every((each) => each.allows_harvest));
    const particular = onTopics(TOPICS.particularFood).filter(
      (passage) => passageRelation(passage, plants, names) === 'own',
    );
    // Products, and crops that are diseased or sprayed, are for the guides.
    const isForGuides = concern === 'edibility' ? areCrops && specifics.length > 0 : plants.length === 0;
    if (isForGuides && particular.length === 0 && confident(CONFIDENT.alone).length > 0) {
      return decided('answered', concern === 'edibility' ? 'verdicts' : 'knowledge', confident(CONFIDENT.alone));
    }
    const food = particular.length > 0 || areCrops ? particular : onTopics([TOPICS.anyFood]);
    if (concern === 'edibility' && (isCatalogued || food.length > 0)) return decided('answered', 'verdicts', food);
    if (!isCatalogued) return { ...decided('related', 'verdicts'), related: onTopics(firstAidTopics(intent)) };
    const areToxic = guarded.plants.every(({ verdicts }) =>
      guarded.victims.some((victim) => verdicts[victim] === 'toxic'),
    );
    const added = confident(CONFIDENT.added).filter(({ relation }) => areToxic && relation === 'own');
    return decided('answered', 'verdicts', own ? [own] : added);
  }

  if (gathered.records.length > 0) return decided('answered', 'records', gathered.advice ? [gathered.advice] : []);
  if (own) {
    const general = isDedicated(own)
      ? []
      : confident(CONFIDENT.alone).filter(({ source_type }) => source_type === 'care_rule');
    return decided('answered', 'knowledge', [own, ...general]);
  }
  if (odds.other >= OFF_TOPIC.probability && confidence < OFF_TOPIC.overruledAt)
    return decided('declined', 'off_topic');
  const isPlain = isAmong(FACT_KINDS, kind) && odds[kind] >= PLAIN_FACT && specifics.length === 0;
  if (isPlain && sheets.length === subjects.length && gathered.facts.length > 0) {
    return decided('answered', 'knowledge', confident(CONFIDENT.added), true);
  }
  const [passage] = kind === 'vague' && specifics.length === 0 ? [] : confident(CONFIDENT.alone);
  if (passage) return decided('answered', 'knowledge', [(intent.wantsRemedy && lookup.remedyFor(passage)) || passage]);
  return best || subjects.length > 0 ? decided('related', 'nothing') : decided('declined', 'off_topic');
}
