import type { Comparison } from '../comparison/comparison.js';
import type { QuestionResult, Run } from '../run.js';
import { isJudged, type Measure, MEASURE_NAMES, MEASURES } from '../scoring/measures.js';
import type { Figures, Summary } from '../scoring/summary.js';
import { paragraphs, plain, section, table } from './markdown.js';

const DECLINING: Measure[] = ['wrongly_declined', 'rightly_declined'];
const ANSWERING: Measure[] = ['right', 'beside_the_point', 'false_alarm', 'called_safe'];
const COUNTED = [...DECLINING, ...ANSWERING];
const JUDGED = MEASURE_NAMES.filter(isJudged);
const RETRIEVAL = MEASURE_NAMES.filter((measure) => !COUNTED.includes(measure) && !isJudged(measure));

const fixed = (value: number) => value.toFixed(3);
const signed = (value: number) => (value > 0 ? '+' : '') + fixed(value);

const describeSetup = (setup: object) =>
  Object.entries(setup)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => plain(`${name.replaceAll('_', ' ')}: ${String(value)}`))
    .join(', ');

function cell(figures: Figures, measure: Measure): string {
  const figure = figures[measure];
  if (!figure) return '';
  const { mean, questions } = figure;
  return COUNTED.includes(measure) ? `${Math.round(mean * questions)} of ${questions}` : fixed(mean);
}

function figureTable({ all, by_language, by_category }: Summary, wanted: Measure[]): string {
  const measures = wanted.filter((measure) => all[measure]);
  const groups = [['all', all] as const, ...Object.entries(by_language), ...Object.entries(by_category)];
  const rows = groups
    .filter(([, figures]) => measures.some((measure) => figures[measure]))
    .map(([name, figures]) => [plain(name), ...measures.map((measure) => cell(figures, measure))]);
  return table(['Questions', ...measures.map((measure) => MEASURES[measure])], rows);
}

function comparisonSection({ baseline, measures, unpaired, regression }: Comparison): string {
  const rows = measures.map(({ measure, before, after, difference, interval, better, worse, verdict }) => [
    MEASURES[measure],
    fixed(before),
    fixed(after),
    signed(difference),
    interval.map(signed).join(' to '),
    String(better.length),
    String(worse.length),
    verdict,
  ]);
  return section(
    'Comparison with the baseline',
    `Baseline: ${describeSetup(baseline)}`,
    table(['Measure', 'Before', 'Now', 'Change', '95 % interval', 'Better', 'Worse', 'Verdict'], rows),
    unpaired.length > 0 ? `Not compared, being new, reworded or gone: ${plain(unpaired.join(', '))}` : '',
    regression ? '**Regression.**' : 'No regression.',
  );
}

function changedQuestions({ comparison, results }: Run, direction: 'worse' | 'better'): string {
  const lines = results.flatMap(({ id, question }) => {
    const changes = (comparison?.measures ?? []).flatMap((compared) =>
      compared[direction]
        .filter((change) => change.id === id)
        .map(({ before, after }) => `${MEASURES[compared.measure]} ${fixed(before)} to ${fixed(after)}`),
    );
    return changes.length > 0 ? [`- ${plain(`${id} "${question}"`)}: ${changes.join(', ')}`] : [];
  });
  return section(`Questions that got ${direction}`, lines.join('\n'));
}

function faultsOf({ scores, verdict, outcome }: QuestionResult): string[] {
  if (scores.wrongly_declined) return [`not answered (${outcome})`];
  const { recall = 1, topics = 1, accuracy = 1, actionability = 1 } = scores;
  return [
    scores.right === 0 && `a wrong reply (${outcome})`,
    scores.rightly_declined === 0 && 'not declined',
    recall < 1 && scores.right === undefined && `recall ${fixed(recall)}`,
    topics < 1 && 'an expected topic is missing',
    scores.forbidden === 1 && 'a forbidden topic was found',
    Math.min(accuracy, actionability) < 0.5 && `the judge says "${verdict}"`,
  ].filter((fault) => fault !== false);
}

function misses(results: QuestionResult[]): string {
  const lines = results.flatMap((result) => {
    const faults = faultsOf(result);
    if (faults.length === 0) return [];
    return [
      `- ${plain(`${result.id} "${result.question}": ${faults.join(', ')}`)}`,
      ...result.retrieved.map(({ source_key }, rank) => `  ${rank + 1}. ${plain(source_key)}`),
    ];
  });
  return section('Misses', lines.join('\n'));
}

/** The figures and the verdict, as Markdown. */
export const overview = ({ setup, warnings, summary, comparison }: Run): string =>
  paragraphs(
    '# Knowledge base evaluation',
    describeSetup(setup),
    section('Warnings', warnings.map((warning) => `- ${plain(warning)}`).join('\n')),
    section('Answers', figureTable(summary, ANSWERING)),
    section('Topic match', figureTable(summary, RETRIEVAL)),
    section('Declining', figureTable(summary, DECLINING)),
    section('Judge', figureTable(summary, JUDGED)),
    comparison ? comparisonSection(comparison) : '',
  );

/** The overview, then each question that changed or went wrong. */
export const fullReport = (run: Run): string =>
  `${paragraphs(overview(run), changedQuestions(run, 'worse'), changedQuestions(run, 'better'), misses(run.results))}\n`;
