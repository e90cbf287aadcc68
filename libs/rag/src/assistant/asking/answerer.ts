import { Injectable } from '@nestjs/common';
import { Log, Settings } from '#config';
import type { Chunk } from '#knowledge';
import { CheckedAnswer } from '../check/checked-answer.js';
import { Citations } from '../check/citations.js';
import type { Draft } from '../compose/compose.js';
import { Phrasing } from '../compose/phrasing.js';
import { buildPrompt, NO_ANSWER } from '../compose/prompt.js';
import { render } from '../compose/render.js';
import { type Decision, MOST_RELATED } from '../decide/decide.js';
import type { Guarded } from '../guard/guard.js';
import { hazardOf } from '../guard/verdicts.js';
import { LanguageModelError } from '../models/failures.js';
import { LanguageModel } from '../models/language-model.js';
import type { Intent } from '../understand/intent.js';
import { isAmong, SAFETY_KINDS } from '../understand/kinds.js';
import type { KnowledgeAnswer, QuestionInput } from './ask.dto.js';

const UNCHECKABLE = "The language model's answer cited no source that could be checked, so it was not used.";

/** Whoever waits for an answer. */
export interface Listener {
  /** Aborted when they leave. */
  signal: AbortSignal;
  /** Checked text. With `replace`, it takes the place of all that came before. */
  onText(text: string, replace: boolean): void;
}

/** What the earlier stages have made of a question. */
interface Prepared {
  input: QuestionInput;
  intent: Intent;
  guarded: Guarded;
  decision: Decision;
  draft: Draft;
  /** The lines that a language model is told about the garden. */
  context: () => string[];
}

function extractiveAnswer({
  input,
  intent,
  guarded,
  decision: { outcome, related },
  draft,
}: Prepared): KnowledgeAnswer {
  const grounded = outcome === 'answered' || outcome === 'emergency';
  const citations = new Citations<Chunk>();
  const answer = render([...draft.before, ...draft.body, ...draft.after], citations, grounded ? input.top_k : 0);
  const words = new Phrasing(intent.language);
  return {
    answer,
    outcome,
    grounded,
    sources: citations.cited,
    related,
    hazards: guarded.plants.map((plant) => hazardOf(plant, (species) => words.speciesInFull(species))),
    question_type: intent.type,
    model: 'extractive',
    usage: { prompt_tokens: 0, completion_tokens: 0 },
    warnings: citations.cited.some(({ language }) => language !== intent.language) ? [words.say('other_language')] : [],
  };
}

/** What a language model may answer from; nothing if it must not be asked. */
function sourcesForModel({ intent, guarded, decision, draft }: Prepared): Chunk[] {
  // No check would catch a model that calls a poisonous plant safe, or that miscounts the records.
  const isSafety = guarded.concern !== null || guarded.warnsFirst || isAmong(SAFETY_KINDS, intent.kind);
  if (isSafety || !['facts', 'passages', 'nothing'].includes(decision.basis)) return [];
  const drafted = draft.body.flatMap(({ statements }) => statements.flatMap(({ source }) => source ?? []));
  // The general advice would contradict a garden's own rules.
  if (drafted[0]?.source_type === 'custom_guide')
    return [...new Set(drafted)].filter(({ source_type }) => source_type !== 'care_rule');
  return [
    ...new Set(decision.basis === 'nothing' ? [...decision.related, ...drafted] : [...drafted, ...decision.related]),
  ];
}

/** The last stage: it turns the draft into the reply, or has the language model rewrite it and checks that. */
@Injectable()
export class Answerer {
  private readonly model: LanguageModel | null;

  constructor(
    settings: Settings,
    private readonly log: Log,
  ) {
    this.model = LanguageModel.from(settings);
  }

  async answer(prepared: Prepared, listener: Listener): Promise<KnowledgeAnswer> {
    const extractive = extractiveAnswer(prepared);
    const { input, intent, decision, draft } = prepared;
    const sources = sourcesForModel(prepared).slice(0, input.top_k);
    if (!this.model || sources.length === 0) {
      listener.onText(extractive.answer, false);
      return extractive;
    }
    const context = [
      ...draft.observed.map(({ text }) => `Finding: ${text}`),
      ...Object.entries(intent.cues.readings).map(([metric, value]) => `Stated by the asker: ${metric} ${value}`),
      ...prepared.context(),
    ];
    const parts = { question: input.question, history: input.history, language: intent.language, context, sources };
    const { prompt, supplied, evidence } = buildPrompt(parts, this.model.contextTokens);
    const checked = new CheckedAnswer<Chunk>(supplied, evidence, (text) => listener.onText(text, false));
    const standIn = (reply: KnowledgeAnswer, warnings: string[], usage = reply.usage): KnowledgeAnswer => {
      listener.onText(reply.answer, checked.text !== '');
      return { ...reply, usage, warnings: [...reply.warnings, ...warnings] };
    };
    try {
      const { text, usage, cutShort } = await this.model.generate(prompt, {
        signal: listener.signal,
        onText: (piece) => checked.push(piece),
      });
      checked.finish(cutShort);
      if (text.includes(NO_ANSWER)) {
        const related = [...new Set([...decision.passages, ...decision.related])].slice(0, MOST_RELATED);
        const pointing = {
          ...prepared,
          decision: { ...decision, outcome: 'related' as const, related },
          draft: draft.pointingTo(related),
        };
        return standIn(extractiveAnswer(pointing), [], usage);
      }
      if (checked.text === '') return standIn(extractive, [...checked.warnings, UNCHECKABLE], usage);
      const warning = render(draft.after, checked.citations, input.top_k);
      if (warning) listener.onText(`\n\n${warning}`, false);
      const { cited } = checked.citations;
      return {
        ...extractive,
        answer: [checked.text, warning].filter(Boolean).join('\n\n'),
        outcome: 'answered',
        grounded: true,
        sources: cited,
        related: extractive.related.filter((passage) => !cited.includes(passage)),
        model: this.model.name,
        usage,
        warnings: [...checked.warnings],
      };
    } catch (error) {
      if (!(error instanceof LanguageModelError)) throw error;
      if (!listener.signal.aborted) this.log.warn(error.message);
      return standIn(extractive, [...checked.warnings, error.message]);
    }
  }
}
