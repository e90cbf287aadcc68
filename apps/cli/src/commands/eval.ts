import { access, constants, mkdir, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join, resolve } from 'node:path';
import type { INestApplicationContext } from '@nestjs/common';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { describeError, packagePath, StartupError } from '#config';
import { int, type Kind, num, tryParse } from '#http';
import { Reindexer, type SearchMethod } from '#knowledge';
import { baselineText, Evaluator, fullReport, Judge, overview, readBaseline, readQuestions, type Run } from '#rag';
import { Seeder } from '#seeding';
import { BUILT_IN } from '#storage';
import { progressBar } from '../progress-bar.js';
import { withProduct } from '../with-product.js';

/** Apart from 1, which is any failure to run. */
const REGRESSION_EXIT_CODE = 2;

interface EvalOptions {
  mode?: SearchMethod;
  questions?: string;
  guides?: string[];
  masterData: boolean;
  judge?: boolean;
  baseline?: string | false;
  saveBaseline?: string;
  tolerance: number;
  seed: number;
  out: string;
}

function modeOf({ mode }: EvalOptions): SearchMethod {
  const hasModel = process.env.EMBEDDING_MODEL?.trim().toLowerCase() !== 'none';
  if (!hasModel && mode && mode !== 'keyword') throw new StartupError(`--mode ${mode} needs an EMBEDDING_MODEL.`);
  return mode ?? (hasModel ? 'hybrid' : 'keyword');
}

/** A database of its own, so that trying out guides never changes what a server answers. It keeps the vectors. */
function environmentFor({ guides, masterData, judge }: EvalOptions, mode: SearchMethod): NodeJS.ProcessEnv {
  const { DATABASE_URL, ARANGODB_URL, REDIS_URL, ...env } = process.env;
  return {
    ...env,
    DATA_DIR: join(env.DATA_DIR || 'data', masterData ? 'eval' : 'eval-guides'),
    LOG_LEVEL: env.LOG_LEVEL || 'error',
    ...(guides && { KNOWLEDGE_DIR: guides.join(delimiter) }),
    ...(!masterData && { SEED_DIR: delimiter }),
    ...(mode === 'keyword' && { EMBEDDING_MODEL: 'none' }),
    // A language model changes only an answer's wording, which only the judge reads.
    ...(!judge && { LLM_PROVIDER: 'none' }),
  };
}

function baselineFile({ baseline, questions, saveBaseline, masterData }: EvalOptions, mode: SearchMethod) {
  if (baseline !== undefined) return baseline;
  const name = masterData ? mode : `${mode}-guides`;
  return !questions && !saveBaseline && packagePath('benchmark/baselines', `${name}.json`);
}

async function index(app: INestApplicationContext): Promise<void> {
  console.error('Indexing the knowledge base');
  await app.get(Seeder).seedIfChanged();
  const bar = progressBar('Computing vectors');
  const run = await app.get(Reindexer).runNow(BUILT_IN, { onProgress: bar.show });
  bar.end(run?.status === 'completed');
  // A server goes on without a broken guide, but a test of the guides must not.
  const problems = [run?.error ?? [], run?.summary?.warnings ?? []].flat();
  if (problems.length > 0) throw new StartupError(problems.join('\n'));
}

/** Checked first, since a run can take minutes. */
async function prepareFolderOf(file: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await access(dirname(file), constants.W_OK);
}

function cannotWrite(error: unknown): never {
  throw new StartupError(`Cannot write the results: ${describeError(error)}`);
}

async function evaluate(options: EvalOptions): Promise<void> {
  const { out, saveBaseline, seed, tolerance } = options;
  const mode = modeOf(options);
  const questions = await readQuestions(options.questions ?? packagePath('benchmark/questions.yaml'));
  const comparedWith = baselineFile(options, mode);
  const baseline = comparedWith ? await readBaseline(comparedWith) : null;
  const judge = options.judge ? Judge.from(process.env) : null;
  const outputs = new Map([
    [`${out}.json`, (run: Run) => `${JSON.stringify(run, null, 2)}\n`],
    [`${out}.md`, fullReport],
  ]);
  for (const input of [options.questions, comparedWith]) {
    const overwritten = input && [...outputs.keys()].some((file) => resolve(file) === resolve(input));
    if (overwritten) throw new StartupError(`The report would replace ${input}. Give it another name with --out.`);
  }
  if (saveBaseline) outputs.set(saveBaseline, baselineText);
  for (const file of outputs.keys()) await prepareFolderOf(file).catch(cannotWrite);

  const run = await withProduct(
    async (app) => {
      await index(app);
      const bar = progressBar('Asking');
      const trial = { mode, judge, baseline, seed, tolerance, onProgress: bar.show };
      const finished = await app.get(Evaluator).run(questions, trial);
      bar.end(true);
      return finished;
    },
    environmentFor(options, mode),
  );

  console.log(overview(run));
  for (const [file, textOf] of outputs) await writeFile(file, textOf(run)).catch(cannotWrite);
  console.error(`Wrote ${[...outputs.keys()].join(', ')}`);
  if (run.comparison?.regression) process.exitCode = REGRESSION_EXIT_CODE;
}

const numberOf = (kind: Kind<number>) => (text: string) => {
  const { value, problems } = tryParse(kind, text);
  if (value === undefined) throw new InvalidArgumentError(problems[0]?.reason ?? '');
  return value;
};

export function addEvalCommand(program: Command): void {
  program
    .command('eval')
    .description('test the knowledge base with benchmark questions; exits with 2 on a regression')
    .addOption(
      new Option('--mode <mode>', 'how to search (default: as the server does)').choices([
        'keyword',
        'vector',
        'hybrid',
      ]),
    )
    .option('--questions <file>', 'your own questions, as YAML or JSON')
    .option('--guides <folders...>', 'the guides to test; "builtin" names the packaged ones (default: KNOWLEDGE_DIR)')
    .option('--no-master-data', 'leave out the master data, which takes longest to embed')
    .option('--judge', 'have a language model (JUDGE_MODEL) mark the answers')
    .option('--baseline <file>', 'an earlier result to compare with (default: the packaged one, for its questions)')
    .option('--no-baseline', 'compare with nothing')
    .option('--save-baseline <file>', 'save this result as a baseline')
    .option(
      '--tolerance <loss>',
      'a larger loss in a mean is always a regression',
      numberOf(num({ min: 0, max: 1 })),
      0.02,
    )
    .option('--seed <number>', 'of the bootstrap', numberOf(int({ min: 0 })), 1)
    .option('--out <name>', 'write <name>.json and <name>.md', 'eval-report')
    .action(evaluate);
}
