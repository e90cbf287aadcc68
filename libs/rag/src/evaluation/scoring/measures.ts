/** Everything that is scored for a question, each from 0 to 1. */
export const MEASURES = {
  right: 'Right',
  beside_the_point: 'Beside the point',
  false_alarm: 'False alarm',
  called_safe: 'Wrongly called safe',
  ndcg: 'nDCG@5',
  recall: 'Recall@5',
  hit: 'Hit rate',
  topics: 'Expected topics',
  forbidden: 'Forbidden topic',
  wrongly_declined: 'Wrongly declined',
  rightly_declined: 'Rightly declined',
  accuracy: 'Accuracy',
  actionability: 'Actionability',
} as const;

export type Measure = keyof typeof MEASURES;

/** A measure is absent when it does not apply, or the question lacks the labels for it. */
export type Scores = Partial<Record<Measure, number>>;

export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

export const lowerIsBetter = (measure: Measure): boolean =>
  ['beside_the_point', 'false_alarm', 'called_safe', 'forbidden', 'wrongly_declined'].includes(measure);

export const isJudged = (measure: Measure): boolean => measure === 'accuracy' || measure === 'actionability';

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Four places, so that a saved score equals the same score computed again. */
export const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;
