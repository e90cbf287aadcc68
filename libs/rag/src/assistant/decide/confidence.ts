import { type Hit, type SignalSet, signalSetOf } from '#knowledge';
import type { Intent } from '../understand/intent.js';

/** A logistic regression on the development questions; docs/evaluation.md has the method. */
const WEIGHTS = {
  score: 7.8,
  leadOverNext: 9.3,
  leadOverSixth: 4.5,
  letters: 4,
  coverage: 1.4,
  aboutThisPlant: 0.55,
  unknownPlant: -1.5,
  noPlant: 0.75,
  hasBackground: 2.15,
  offTopic: -2.7,
  factual: -0.55,
  diagnosis: 1.1,
};
const BIASES: Record<SignalSet, number> = {
  questionsAndVectors: -8.4,
  questions: -8.4,
  vectors: -8.4,
  textAlone: -8.4,
};
/** The leads that are assumed where a knowledge base has too few passages to measure them. */
const USUAL_LEADS = { next: 0.1, sixth: 0.2 };

export function evidenceOf(
  best: Hit,
  hits: Hit[],
  { subjects, odds, background }: Intent,
): Record<keyof typeof WEIGHTS, number> {
  const leadOver = (rival: Hit | undefined, usual: number) =>
    rival ? best.score - rival.score : usual * best.coverage;
  return {
    score: best.score,
    leadOverNext: leadOver(hits[1], USUAL_LEADS.next),
    leadOverSixth: leadOver(hits[5], USUAL_LEADS.sixth),
    letters: best.signals.letters,
    coverage: best.coverage,
    aboutThisPlant: Number(best.relation === 'own'),
    unknownPlant: Number(subjects.some(({ match }) => match === 'unknown') && best.relation !== 'own'),
    noPlant: Number(subjects.length === 0),
    // A long message matches any passage less closely, the right one too.
    hasBackground: Number(background !== ''),
    offTopic: odds.other,
    factual: odds.factual,
    diagnosis: odds.diagnosis,
  };
}

/** The estimated probability that the best of some hits answers the question. */
export function confidenceIn(best: Hit, hits: Hit[], intent: Intent): number {
  const evidence = Object.entries(evidenceOf(best, hits, intent)) as [keyof typeof WEIGHTS, number][];
  const logit = evidence.reduce((sum, [name, value]) => sum + WEIGHTS[name] * value, BIASES[signalSetOf(best.signals)]);
  return 1 / (1 + Math.exp(-logit));
}
