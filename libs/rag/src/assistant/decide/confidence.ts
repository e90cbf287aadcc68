import { type Hit, type SignalSet, signalSetOf, termsOf } from '#knowledge';
import type { Intent } from '../understand/intent.js';

/** A logistic regression on the development questions; docs/evaluation.md has the method. */
const WEIGHTS = {
  score: 8.8,
  leadOverNext: 6.6,
  leadOverSixth: 7.3,
  leadOverOtherPlants: 20,
  letters: 3.9,
  coverage: 1.3,
  aboutThisPlant: 1.05,
  aboutGroupOnly: -2.7,
  unknownPlant: -2.2,
  noPlant: 0.65,
  hasBackground: 2.3,
  offTopic: -2.8,
  factual: -0.45,
  diagnosis: 0.95,
};
const BIASES: Record<SignalSet, number> = {
  questionsAndVectors: -11,
  questions: -11.2,
  vectors: -13.6,
  textAlone: -13.8,
};
const IN_RECORD = 0.5;
/** The leads that are assumed where there is no rival to measure them by. */
const USUAL_LEADS = { next: 0.1, sixth: 0.2, otherPlants: 0.1 };

/** The passages that may answer, best first, and the best of those that are only about other plants. */
export interface Ranking {
  hits: [Hit, ...Hit[]];
  forOtherPlants: Hit | undefined;
}

export function evidenceOf(
  { hits, forOtherPlants }: Ranking,
  { subjects, odds, background }: Intent,
): Record<keyof typeof WEIGHTS, number> {
  const [best] = hits;
  const leadOver = (rival: Hit | undefined, usual: number) =>
    rival ? best.score - rival.score : usual * best.coverage;
  const isNamed = (name: string) => {
    const terms = new Set(termsOf(`${best.title} ${best.content}`, best.language));
    return termsOf(name, best.language).every((term) => terms.has(term));
  };
  return {
    score: best.score,
    leadOverNext: leadOver(hits[1], USUAL_LEADS.next),
    leadOverSixth: leadOver(hits[5], USUAL_LEADS.sixth),
    // If a passage on another plant fits better, this one is likely second best.
    leadOverOtherPlants: Math.min(USUAL_LEADS.otherPlants, best.score - (forOtherPlants?.score ?? 0)),
    letters: best.signals.letters,
    coverage: best.coverage,
    aboutThisPlant: Number(best.relation === 'own'),
    // The word "lawn" alone makes every passage on lawns match well.
    aboutGroupOnly: Number(best.relation === 'own' && subjects.every(({ group }) => group)),
    unknownPlant: Number(subjects.some(({ match, name }) => match === 'unknown' && !isNamed(name))),
    noPlant: Number(subjects.length === 0),
    // A long message matches any passage less closely, the right one too.
    hasBackground: Number(background !== ''),
    offTopic: odds.other,
    factual: odds.factual,
    diagnosis: odds.diagnosis,
  };
}

/** The estimated probability that the best passage answers the question. */
export function confidenceIn(ranking: Ranking, intent: Intent): number {
  // A record that has every word of the question and still leads the guides is the very thing that was asked for.
  if (ranking.hits[0].source_type === 'master_data') return IN_RECORD * (1 - intent.odds.other);
  const evidence = Object.entries(evidenceOf(ranking, intent)) as [keyof typeof WEIGHTS, number][];
  const bias = BIASES[signalSetOf(ranking.hits[0].signals)];
  return 1 / (1 + Math.exp(-evidence.reduce((sum, [name, value]) => sum + WEIGHTS[name] * value, bias)));
}
