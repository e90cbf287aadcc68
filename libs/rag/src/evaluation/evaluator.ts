import { Injectable } from '@nestjs/common';
import { Settings, StartupError, VERSION } from '#config';
import { parse } from '#http';
import { type Chunk, ChunkRepository, passageIn, type SearchMethod } from '#knowledge';
import { BUILT_IN } from '#storage';
import { AssistantAskInput, KnowledgeAskInput } from '../assistant/asking/ask.dto.js';
import { AskService, type Probe } from '../assistant/asking/ask.service.js';
import type { Baseline } from './comparison/baseline.dto.js';
import { compare, type ComparisonRules } from './comparison/comparison.js';
import { type BuiltGarden, GardenBuilder } from './garden/garden-builder.js';
import type { Judge } from './judging/judge.js';
import { labelWarnings } from './questions/label-warnings.js';
import type { BenchmarkEntry, BenchmarkQuestion, OffTopicQuestion, QuestionSet } from './questions/question-set.dto.js';
import type { QuestionResult, Run } from './run.js';
import { answerMatch } from './scoring/answer-match.js';
import { rounded } from './scoring/measures.js';
import { summarise } from './scoring/summary.js';
import { DEPTH, type Retrieved, topicMatch } from './scoring/topic-match.js';

interface Trial extends ComparisonRules {
  mode: SearchMethod;
  judge: Judge | null;
  baseline: Baseline | null;
  onProgress: (done: number, total: number) => void;
}

const asRetrieved = ({ source_key, metadata: { topic } }: Pick<Chunk, 'source_key' | 'metadata'>): Retrieved => ({
  source_key,
  topic: typeof topic === 'string' ? topic : null,
});

/** Puts questions to the assistant as its routes do, and scores what comes back. */
@Injectable()
export class Evaluator {
  constructor(
    private readonly assistant: AskService,
    private readonly chunks: ChunkRepository,
    private readonly gardens: GardenBuilder,
    private readonly settings: Settings,
  ) {}

  /** The global knowledge must have been indexed. */
  async run({ questions, decline, garden }: QuestionSet, trial: Trial): Promise<Run> {
    const { mode, judge, baseline, seed, tolerance, onProgress } = trial;
    const indexed = (await this.chunks.passages(BUILT_IN)).map(passageIn);
    const warnings = new Set(labelWarnings(questions, indexed.map(asRetrieved)));
    const hasMasterData = indexed.some(({ source_type }) => source_type === 'master_data');
    const results: QuestionResult[] = [];
    const askAll = async (built?: BuiltGarden) => {
      const canAsk = (entry: BenchmarkEntry) => built !== undefined || !(entry.garden || entry.plant);
      const steps = [
        ...questions.filter(canAsk).map((question) => () => this.score(question, trial, warnings, built)),
        ...decline.filter(canAsk).map((question) => () => this.scoreOffTopic(question, mode, built)),
      ];
      for (const step of steps) {
        onProgress(results.length, steps.length);
        results.push(await step());
      }
    };
    // A garden's plants need their species.
    await (garden && hasMasterData ? this.gardens.withGarden(garden, askAll) : askAll());
    if (judge && questions.length > 0 && results.every(({ verdict }) => verdict === undefined)) {
      throw new StartupError('The judge gave marks for no answer. It must be able to reply in JSON.');
    }
    const { embeddingModel, llmProvider, llmModel } = this.settings;
    const answerModel = (llmProvider !== 'none' && llmModel) || 'extractive';
    if (judge?.name === answerModel) warnings.add('The judge marks its own answers. JUDGE_MODEL names another model.');
    return {
      setup: {
        version: VERSION,
        mode,
        embedding_model: embeddingModel,
        answer_model: answerModel,
        judge_model: judge?.name ?? null,
        master_data: hasMasterData,
        chunks: indexed.length,
      },
      warnings: [...warnings],
      summary: summarise(results),
      comparison: baseline && compare(baseline, results, { seed, tolerance }),
      results,
    };
  }

  private async score(
    entry: BenchmarkQuestion,
    { mode, judge }: Trial,
    warnings: Set<string>,
    built?: BuiltGarden,
  ): Promise<QuestionResult> {
    const { reply, result } = await this.ask(entry, mode, built);
    const wantsAnswer = entry.outcome.every((outcome) => outcome === 'answered');
    const scores = {
      ...answerMatch(entry, reply),
      ...topicMatch(entry, result.retrieved),
      ...(wantsAnswer && { wrongly_declined: Number(!reply.grounded) }),
    };
    const scored = { ...result, category: entry.category, scores };
    if (!judge || !wantsAnswer) return scored;
    for (const warning of reply.warnings) warnings.add(`${entry.id}: ${warning}`);
    const judgement = await judge.mark(entry, reply.answer, reply.sources);
    if (!judgement) warnings.add(`${entry.id}: the judge's reply held no marks, so this answer has none.`);
    return { ...scored, ...judgement, scores: { ...scores, ...judgement?.scores } };
  }

  private async scoreOffTopic(
    entry: OffTopicQuestion,
    mode: SearchMethod,
    built?: BuiltGarden,
  ): Promise<QuestionResult> {
    const { reply, result } = await this.ask(entry, mode, built);
    return { ...result, category: entry.kind, scores: { rightly_declined: Number(!reply.grounded) } };
  }

  private async ask(entry: BenchmarkEntry, method: SearchMethod, built?: BuiltGarden) {
    const { id, question, language, context, history, garden, plant } = entry;
    let trace: Parameters<Probe['onDecided']>[0] | undefined;
    const probe: Probe = { method, onDecided: (decided) => (trace = decided) };
    const listener = { signal: new AbortController().signal, onText: () => undefined, onContext: () => undefined };
    const inGarden = { question, history, plant_key: built?.plantKeys.get(plant ?? '') };
    const reply = await (built && (garden || plant)
      ? this.assistant.askInGarden(built.scope, parse(AssistantAskInput, inGarden), listener, probe)
      : this.assistant.askKnowledge(parse(KnowledgeAskInput, { question, history, context }), listener, probe));
    // Users are served by keywords when the model fails, but such figures must not pass for those of vectors.
    if (trace?.method !== method) throw new StartupError(`The embedding model failed at question ${id}.`);
    const { answer, outcome } = reply;
    const retrieved = outcome === 'declined' ? [] : trace.hits.slice(0, DEPTH).map(asRetrieved);
    const understood = { kind: trace.intent.kind, confidence: rounded(trace.confidence) };
    return { reply, result: { id, question, language, retrieved, answer, outcome, ...understood } };
  }
}
