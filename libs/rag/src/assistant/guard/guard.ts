import type { Mention } from '#knowledge';
import type { Victim } from '../understand/cues.js';
import type { Intent } from '../understand/intent.js';
import { isAmong, oddsOf, SAFETY_KINDS } from '../understand/kinds.js';
import { assess, type Assessment, RATED_VICTIMS, worstFirst } from './verdicts.js';

/** The probability of a poisoning from which the call for help is made. Missing one is worse than a false alarm. */
const ALARM = {
  withPoisonousPlant: 0.07,
  withVictim: 0.12,
  withSomeone: 0.25,
  inLongMessage: 0.45,
  asQuestion: 0.5,
  withNobody: 0.5,
  byWildlife: 0.9,
};
/** From this probability on, an answer that raises no alarm still begins with whom to call. */
const SUSPICION = 0.1;
/** Below this probability, someone who ate a crop merely had a meal. */
const MERELY_A_MEAL = 0.15;
/** The probability that a question needs to count as one about safety, if none of its words says so. */
const WITHOUT_CUE = 0.7;
/** A question is plainly about growing a plant while the kinds on safety stay below this probability together. */
const PLAINLY_GROWING = 0.25;

const ASKING_KINDS = ['toxicity', 'own_toxic', 'safe_plants'] as const;

/** What later stages must say, and cannot take away. */
export interface Guarded {
  /**
   * - `emergency`: someone may be poisoned.
   * - `mixing`: chemicals that give off poison together.
   * - `toxicity`, `edibility`: whether something is poisonous, or may be eaten.
   */
  concern: 'emergency' | 'mixing' | 'toxicity' | 'edibility' | null;
  /** Those that the question names, or else all that have verdicts. */
  victims: readonly Victim[];
  /** With a concern, every plant that is named; otherwise those that are severely toxic, or toxic to someone named. The worst first. */
  plants: Assessment[];
  /** Without a concern: whom to call, and the warning about these plants, come before the answer. */
  warnsFirst: boolean;
}

export const isCrop = ({ match, species }: Mention) =>
  match !== 'unknown' && species.length > 0 && species.every(({ allows_harvest }) => allows_harvest);

const endangers = ({ verdicts, isSevere, mention }: Assessment, victims: readonly Victim[]) =>
  !isCrop(mention) && (isSevere || victims.some((victim) => verdicts[victim] === 'toxic'));

/** Three nets, of which any one is enough: the examples, the cue table, and the plant itself. */
function isEmergency({ odds, cues, plants, kind, background, isFollowUp }: Intent, named: Assessment[]): boolean {
  const hasVictim = cues.victims.length > 0;
  const isAffected = hasVictim || cues.exposed || cues.speakerAte || cues.symptoms;
  const areCrops = plants.length > 0 && plants.every(isCrop);
  const isLostCrop = cues.eatenByWildlife && areCrops && !cues.exposed && !cues.symptoms;
  const isWildlife = cues.wildlife && (!isAffected || isLostCrop) && !cues.product && !cues.rabbit;
  // "What if she chewed it?" and "Is it bad for cats?" tell of nothing that has happened.
  const isQuestion =
    (cues.hypothetical && odds.poisoning < ALARM.asQuestion) ||
    (isAmong(ASKING_KINDS, kind) && !cues.exposed && !(cues.symptoms && odds.poisoning >= ALARM.withVictim));
  const hasSomeone =
    isAffected || cues.speaker || cues.pronoun || cues.skin_or_eye || cues.fumes || (cues.swallowed && !cues.wildlife);
  const threshold = Math.max(
    isWildlife ? ALARM.byWildlife : hasVictim ? ALARM.withVictim : hasSomeone ? ALARM.withSomeone : ALARM.withNobody,
    isQuestion ? ALARM.asQuestion : 0,
    background && !isFollowUp ? ALARM.inLongMessage : 0,
  );
  if (odds.poisoning >= threshold) return true;
  if (isQuestion || isWildlife) return false;

  const isMeal = areCrops && cues.victims.every((victim) => victim === 'people');
  const isExposed = cues.exposed && !(isMeal && odds.poisoning < MERELY_A_MEAL);
  const hasSource = plants.length > 0 || cues.product || cues.bleach || cues.plant_part;
  if (isExposed || (cues.symptoms && hasSource && (hasVictim || cues.speaker || cues.bleach))) return true;

  const isSevere = named.some((plant) => plant.isSevere && !isCrop(plant.mention));
  const isAtRisk =
    isSevere ||
    (cues.skin_or_eye && cues.product) ||
    (hasVictim && named.some((plant) => plant.isSevere || endangers(plant, cues.victims)));
  return (
    (isAtRisk && odds.poisoning >= ALARM.withPoisonousPlant) ||
    (cues.speakerAte && named.some((plant) => endangers(plant, ['people'])))
  );
}

function concernOf(intent: Intent, named: Assessment[]): Guarded['concern'] {
  const { kind, cues, subjects, odds } = intent;
  if (isEmergency(intent, named)) return 'emergency';
  if (kind === 'mixing' || (cues.bleach && cues.acid)) return 'mixing';
  const hasVictim = cues.victims.length > 0;
  const namesParticular = intent.plants.some(({ group }) => !group?.broad);
  const isAboutGarden = kind === 'own_toxic' && (cues.whole_garden || subjects.length === 0);
  if (isAboutGarden || (!namesParticular && (kind === 'safe_plants' || kind === 'other'))) return null;
  const safetyOdds = oddsOf(SAFETY_KINDS, odds);
  if (!(cues.poison || cues.harmless || cues.as_food || hasVictim) && safetyOdds < WITHOUT_CUE) return null;
  if (kind === 'edibility' || (cues.as_food && named.some((plant) => endangers(plant, [])))) return 'edibility';
  const byCues =
    hasVictim &&
    subjects.length > 0 &&
    (cues.poison || cues.harmless || (namesParticular && !cues.eatenByWildlife && safetyOdds >= PLAINLY_GROWING));
  return byCues || isAmong(ASKING_KINDS, kind) ? 'toxicity' : null;
}

const stranger = (name: string): Mention => ({
  name,
  start: 0,
  end: 0,
  match: 'unknown',
  species: [],
  taxa: [],
  isProduct: false,
  isDangerous: false,
});

/** The plants that a question about safety is about. A word that nobody knows may be a plant too. */
function plantsAtIssue({ plants, subjects, strangeWords, specifics, cues }: Intent, isEmergent: boolean): Mention[] {
  const named = plants.filter(({ group }) => !group?.broad);
  const isNamed = (word: string) => named.some(({ name }) => name.includes(word));
  const strangers = isEmergent || cues.product ? [] : strangeWords.filter((word) => !isNamed(word)).map(stranger);
  if (named.length + strangers.length > 0 || cues.product) return [...named, ...strangers];
  // The question may be about something else than the request's plant, so that can only be a warning.
  const isSure = !isEmergent && specifics.length === 0;
  return subjects
    .filter(({ group }) => !group?.broad)
    .map((plant) => (isSure || plant.match !== 'exact' ? plant : { ...plant, match: 'loose' }));
}

/** That basil is harmless says nothing of the mushrooms, the berries or the slug pellets beside it. */
export const isAboutOtherThing = ({ cues, specifics }: Intent, concern: Guarded['concern']): boolean =>
  cues.mushroom ||
  (concern !== 'edibility' &&
    (cues.product || (cues.landmark && !cues.swallowed && !cues.chewing && (cues.plant_part || specifics.length > 0))));

/** The second stage: the rules for poison. */
export function guard(intent: Intent): Guarded {
  const { cues, odds, kind } = intent;
  const assessed = (plants: Mention[], victims: readonly Victim[]) => {
    const all = worstFirst(
      plants.map((plant) => assess(plant, victims)),
      victims,
    );
    const identity = ({ mention, species }: Assessment) =>
      mention.match === 'exact' || mention.match === 'loose' ? species?.key : mention.name.toLowerCase();
    return all.filter((one, at) => at === all.findIndex((other) => identity(other) === identity(one)));
  };
  const named = assessed(intent.plants, RATED_VICTIMS);
  const concern = concernOf(intent, named);
  const unnamedVictims = concern === 'edibility' || cues.speakerAte ? (['people'] as const) : RATED_VICTIMS;
  const victims = cues.victims.length > 0 ? cues.victims : unnamedVictims;
  if (concern && concern !== 'mixing') {
    const isBystander = (plant: Assessment) =>
      isAboutOtherThing(intent, concern) && plant.species !== null && !endangers(plant, victims);
    const plants = assessed(plantsAtIssue(intent, concern === 'emergency'), victims);
    return { concern, victims, plants: plants.filter((plant) => !isBystander(plant)), warnsFirst: true };
  }
  const isAboutSomethingElse =
    kind === 'other' || (intent.isBare && intent.ownPlants.length === 0 && odds[kind] < WITHOUT_CUE);
  const isPlainlyGrowing =
    cues.victims.length === 0 &&
    !isAboutSomethingElse &&
    (cues.wildlife || oddsOf(SAFETY_KINDS, odds) < PLAINLY_GROWING);
  const plants = named.filter(
    (plant) => !plant.mention.isProduct && (plant.isSevere || endangers(plant, cues.victims)),
  );
  const isSuspicious = odds.poisoning >= SUSPICION && cues.victims.length > 0;
  return {
    concern,
    victims: RATED_VICTIMS,
    plants,
    warnsFirst: !concern && (isSuspicious || (plants.length > 0 && !isPlainlyGrowing)),
  };
}
