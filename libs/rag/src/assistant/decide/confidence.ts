import { type Hit, type SignalSet, signalSetOf } from '#knowledge';
import type { Intent } from '../understand/intent.js';

/** The rank of the hit that the best one's lead is measured against. Nearer ones are often its twins. */
const RIVAL = 5;

/** A logistic regression on the development questions; docs/evaluation.md has the method. */
const WEIGHTS = {
  score: 8,
  lead: 5,
  coverage: 1,
  rarestMissing: -0.1,
  ownPlant: 0,
  unknownPlant: -0.5,
  noPlant: 0,
  offTopic: -2,
  terms: 0,
};
const BIASES: Record<SignalSet, number> = { questionsAndVectors: -6, questions: -6, vectors: -6, textAlone: -6 };

export function evidenceOf(best: Hit, hits: Hit[], intent: Intent): Record<keyof typeof WEIGHTS, number> {
  const { subjects, odds } = intent;
  return {
    score: best.score,
    lead: best.score - (hits[RIVAL]?.score ?? best.score - 0.25),
    coverage: best.coverage,
    rarestMissing: best.rarestMissing,
    ownPlant: Number(best.relation === 'own'),
    unknownPlant: Number(subjects.some(({ match }) => match === 'unknown') && best.relation !== 'own'),
    noPlant: Number(subjects.length === 0),
    offTopic: odds.other,
    terms: Math.log(intent.wordings[0].text.split(' ').length),
  };
}

/** The estimated probability that a passage answers the question. */
export function confidenceIn(best: Hit, hits: Hit[], intent: Intent): number {
  const evidence = Object.entries(evidenceOf(best, hits, intent)) as [keyof typeof WEIGHTS, number][];
  const logit = evidence.reduce((sum, [name, value]) => sum + WEIGHTS[name] * value, BIASES[signalSetOf(best.signals)]);
  return 1 / (1 + Math.exp(-logit));
}
