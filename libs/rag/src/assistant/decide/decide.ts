import { type Chunk, type Hit, textsIn } from '#knowledge';
import type { Gathered } from '../gather/gatherer.js';
import type { Guarded } from '../guard/guard.js';
import type { Intent } from '../understand/intent.js';
import { FACT_KINDS, isAmong, oddsOf, SAFETY_KINDS } from '../understand/kinds.js';
import { confidenceIn } from './confidence.js';
import { isDedicated, ownNearby, ownPassage } from './own-guide.js';
import { besideVerdicts, firstAid, onThesePlants, TOPICS } from './safety-passages.js';

export const OUTCOMES = ['answered', 'related', 'declined', 'emergency'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The confidence from which a passage answers alone, and from which it is added to a fact. */
const CONFIDENT = { alone: 0.3, added: 0.5 };
/** A question is declined from a row's probability of another subject on, while the confidence stays below the row's. */
const OFF_TOPIC = [
  { probability: 0.3, confidence: 0.4 },
  { probability: 0.18, confidence: 0.05 },
];
/** The probability from which a question counts as one for a plain fact. */
const PLAIN_FACT = 0.4;
/** Below this probability, a question has nothing to do with safety. */
const ORDINARY = 0.2;
/** How far a passage for the plant's phase may trail the best one. */
const PHASE_WITHIN = { score: 0.15, coverage: 0.25 };
export const MOST_RELATED = 5;
/** Passages that trail the best by more than this are not worth reading. */
const RELATED_WITHIN = 0.15;

export interface Decision {
  outcome: Outcome;
  /** What the answer is made of. */
  basis: 'emergency' | 'mixing' | 'verdicts' | 'records' | 'facts' | 'passages' | 'nothing' | 'off_topic';
  /** To be quoted. */
  passages: Chunk[];
  related: Chunk[];
  /** The passage on a named plant's poisonous look-alikes, unless it is quoted anyway. */
  lookAlikes: Chunk | undefined;
  /** All passages that were considered, best first, and the confidence in the first. */
  candidates: Hit[];
  confidence: number;
}

type Choice = Pick<Decision, 'outcome' | 'basis'> & Partial<Pick<Decision, 'passages' | 'related'>>;

/** Advice for one plant is never given as advice for another. */
function candidatesOf({ odds, cues }: Intent, { concern }: Guarded, { hits }: Gathered): Hit[] {
  // A list of harmless plants is no verdict, and first aid for a pet does not keep deer off the lettuce.
  const isOrdinary = oddsOf(SAFETY_KINDS, odds) < ORDINARY || cues.wildlife;
  const unsuitable = concern ? [TOPICS.harmlessPlants] : isOrdinary ? [TOPICS.animal, TOPICS.child, TOPICS.adult] : [];
  return hits.filter(
    ({ relation, metadata, source_type, coverage }) =>
      relation !== 'other' &&
      !unsuitable.includes(String(metadata.topic)) &&
      // A record shares its few words with much else, so it counts only when it has all that is asked.
      (source_type !== 'master_data' || coverage === 1),
  );
}

/** What a symptom means for this plant in its present phase goes before what it means in general. */
function forThisPhase(found: Hit, candidates: Hit[], phase: string | null): Hit {
  const isForPhase = ({ relation, metadata, score, coverage }: Hit) =>
    relation === 'own' &&
    textsIn(metadata.applicable_phases).includes(phase ?? '') &&
    coverage >= found.coverage - PHASE_WITHIN.coverage &&
    score >= found.score - PHASE_WITHIN.score;
  return found.relation === 'own' ? found : (candidates.find(isForPhase) ?? found);
}

function onSafety(intent: Intent, guarded: Guarded, gathered: Gathered, found: Hit | undefined): Choice {
  const { concern, plants } = guarded;
  const help = firstAid(intent, guarded, gathered);
  if (concern === 'emergency') return { outcome: 'emergency', basis: concern, passages: help };
  if (concern === 'mixing') return { outcome: 'answered', basis: concern, passages: help };
  const passages = besideVerdicts(intent, guarded, gathered, found);
  const isCatalogued = plants.some(({ mention: { match } }) => match !== 'unknown' && match !== 'similar');
  if (!isCatalogued && passages.length === 0) return { outcome: 'related', basis: 'verdicts', related: help };
  const isGeneral = plants.length === 0 && concern === 'toxicity' && passages[0] === found;
  return { outcome: 'answered', basis: isGeneral ? 'passages' : 'verdicts', passages };
}

function onGrowing(intent: Intent, gathered: Gathered, candidates: Hit[], confidence: number): Choice {
  const [best] = candidates;
  const { kind, odds, subjects, specifics, phase } = intent;
  const { records, advice, sheets, facts, lookup } = gathered;
  const confident = (threshold: number) => (best && confidence >= threshold ? [best] : []);
  if (records.length > 0)
    return { outcome: 'answered', basis: 'records', passages: advice ? [advice] : [], related: [] };

  const [found] = kind === 'vague' && specifics.length <= 1 && !intent.isFollowUp ? [] : confident(CONFIDENT.alone);
  const own = intent.isBare ? undefined : ownPassage(gathered.ownHits, found !== undefined);
  if (own) {
    const general = found?.source_type === 'care_rule' && !isDedicated(own, found) ? [found] : [];
    return { outcome: 'answered', basis: 'passages', passages: [own, ...general] };
  }
  const isOffTopic = OFF_TOPIC.some((row) => odds.other >= row.probability && confidence < row.confidence);
  if (isOffTopic || (!best && subjects.length === 0)) {
    const isNear = ownNearby(gathered.ownHits, intent.text).length > 0;
    return isNear ? { outcome: 'related', basis: 'nothing' } : { outcome: 'declined', basis: 'off_topic', related: [] };
  }

  // The name of a phase makes a question no more special than the master data is.
  const isPlain = isAmong(FACT_KINDS, kind) && odds[kind] >= PLAIN_FACT && specifics.length <= (phase ? 1 : 0);
  if (isPlain && sheets.length === subjects.length && facts.length > 0) {
    return { outcome: 'answered', basis: 'facts', passages: confident(CONFIDENT.added) };
  }
  if (!found) return { outcome: 'related', basis: 'nothing' };
  const remedy = intent.wantsRemedy ? lookup.remedyFor(found) : null;
  return {
    outcome: 'answered',
    basis: 'passages',
    passages: [remedy ?? forThisPhase(found, candidates, gathered.phase)],
  };
}

/** The fourth stage: whether to answer, to point to something, or to decline. */
export function decide(intent: Intent, guarded: Guarded, gathered: Gathered): Decision {
  const candidates = candidatesOf(intent, guarded, gathered);
  const [best, ...others] = candidates;
  const forOtherPlants = gathered.hits.find(({ relation }) => relation === 'other');
  const confidence = best && !intent.isBare ? confidenceIn({ hits: [best, ...others], forOtherPlants }, intent) : 0;
  const choice = guarded.concern
    ? { related: [], ...onSafety(intent, guarded, gathered, confidence >= CONFIDENT.alone ? best : undefined) }
    : onGrowing(intent, gathered, candidates, confidence);

  const { passages = [] } = choice;
  const isUnquoted = ({ source_key }: Chunk) => passages.every((passage) => passage.source_key !== source_key);
  const own = ownNearby(gathered.ownHits, intent.text);
  const isNear = ({ score, source_key }: Hit) =>
    score >= (best?.score ?? 0) - RELATED_WITHIN && own.every((hit) => hit.source_key !== source_key);
  const near = [...own, ...candidates.filter(isNear)].filter(isUnquoted);
  const lookAlikes = onThesePlants(TOPICS.lookAlikes, intent, guarded, gathered);
  return {
    related: near.slice(0, MOST_RELATED),
    ...choice,
    passages,
    lookAlikes: lookAlikes && isUnquoted(lookAlikes) ? lookAlikes : undefined,
    candidates,
    confidence,
  };
}
