import { StartupError } from '#config';
import type { Json } from '#http';
import type { QuestionResult } from '../run.js';
import { isJudged, lowerIsBetter, mean, type Measure, MEASURE_NAMES, rounded } from '../scoring/measures.js';
import type { Baseline } from './baseline.dto.js';
import { bootstrapInterval } from './bootstrap.js';

export interface ComparisonRules {
  seed: number;
  /** The loss in a mean that is a regression even though its interval includes zero. */
  tolerance: number;
}

interface Change {
  id: string;
  before: number;
  after: number;
}

export interface MeasureComparison {
  measure: Measure;
  before: number;
  after: number;
  difference: number;
  interval: number[];
  better: Change[];
  worse: Change[];
  verdict: 'regression' | 'improvement' | 'no clear change';
}

export interface Comparison extends ComparisonRules {
  baseline: Json;
  regression: boolean;
  measures: MeasureComparison[];
  /** The ids of questions that are new, reworded or gone, and so were not compared. */
  unpaired: string[];
}

type Scored = Pick<QuestionResult, 'id' | 'question' | 'scores'>;

function compareMeasure(measure: Measure, changes: Change[], { seed, tolerance }: ComparisonRules): MeasureComparison {
  const differences = changes.map(({ before, after }) => after - before);
  const difference = rounded(mean(differences));
  const interval = bootstrapInterval(differences, seed).map(rounded);
  const gain = (change: number) => (lowerIsBetter(measure) ? -change : change);
  // The interval alone would let a few ruined questions pass. A judge's marks vary by themselves, so only it counts there.
  const regression = interval.every((end) => gain(end) < 0) || (!isJudged(measure) && gain(difference) < -tolerance);
  const improvement = interval.every((end) => gain(end) > 0);
  return {
    measure,
    before: rounded(mean(changes.map(({ before }) => before))),
    after: rounded(mean(changes.map(({ after }) => after))),
    difference,
    interval,
    better: changes.filter(({ before, after }) => gain(after - before) > 0),
    worse: changes.filter(({ before, after }) => gain(after - before) < 0),
    verdict: regression ? 'regression' : improvement ? 'improvement' : 'no clear change',
  };
}

/** The questions that both sides have, with the same id and wording. Throws when there are none. */
function pairUp<T extends Omit<Scored, 'scores'>>(baseline: Baseline, questions: T[]) {
  const saved = new Map(baseline.results.map((result) => [result.id, result]));
  const pairs = questions.flatMap((now) => {
    const earlier = saved.get(now.id);
    return earlier?.question === now.question ? [{ earlier, now }] : [];
  });
  if (pairs.length === 0) throw new StartupError('The baseline has none of these questions. Save a new one.');
  return pairs;
}

export function compare(baseline: Baseline, results: Scored[], rules: ComparisonRules): Comparison {
  const pairs = pairUp(baseline, results);
  const measures = MEASURE_NAMES.flatMap((measure) => {
    const changes = pairs.flatMap(({ earlier, now }) => {
      const [before, after] = [earlier.scores[measure], now.scores[measure]];
      return before === undefined || after === undefined ? [] : [{ id: now.id, before, after }];
    });
    return changes.length > 0 ? [compareMeasure(measure, changes, rules)] : [];
  });
  const paired = new Set(pairs.map(({ now }) => now.id));
  const ids = new Set([...results, ...baseline.results].map(({ id }) => id));
  return {
    ...rules,
    baseline: baseline.setup,
    regression: measures.some(({ verdict }) => verdict === 'regression'),
    measures,
    unpaired: [...ids].filter((id) => !paired.has(id)),
  };
}
