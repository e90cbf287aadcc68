import { Injectable } from '@nestjs/common';
import { Log, Settings } from '#config';
import { type Chunk } from '#knowledge';
import { CheckedAnswer } from '../checking/checked-answer.js';
import { compose } from '../composing/compose.js';
import { render } from '../composing/draft.js';
import type { Material } from '../composing/material.js';
import { LanguageModelError } from '../models/failures.js';
import { LanguageModel } from '../models/language-model.js';
import { buildPrompt } from '../prompting/prompt.js';
import type { KnowledgeAnswer } from './ask.dto.js';

const DECLINED = {
  en: 'I found nothing on this in the plant guides or the master data, so I cannot answer it. If it is about a plant, name the plant and describe what you see.',
  de: 'Dazu habe ich in den Pflanzenratgebern und Stammdaten nichts gefunden und kann deshalb nicht antworten. Wenn es um eine Pflanze geht, nenne sie und beschreibe, was du siehst.',
};
const OTHER_LANGUAGE = 'Part of the answer is in another language, because its source has no translation.';
const UNCHECKABLE = "The language model's answer cited no source that could be checked, so it was not used.";

/** Whoever waits for an answer. */
export interface Listener {
  /** Aborted when they leave. */
  signal: AbortSignal;
  /** Checked text. With `replace`, it takes the place of all that came before. */
  onText(text: string, replace: boolean): void;
}

function extractiveAnswer(material: Material, topK: number): KnowledgeAnswer {
  const { language, type, poisoning } = material.question;
  const paragraphs = compose(material);
  const { answer, sources } = paragraphs ? render(paragraphs, topK) : { answer: DECLINED[language], sources: [] };
  return {
    answer,
    // A plant's own records ground an answer too, but say nothing about poison.
    grounded: sources.length > 0 || (paragraphs !== null && !poisoning),
    sources,
    question_type: type,
    model: 'extractive',
    usage: { prompt_tokens: 0, completion_tokens: 0 },
    warnings: sources.some((source) => source.language !== language) ? [OTHER_LANGUAGE] : [],
  };
}

/** Composes the answer, and has the language model, if there is one, write it instead. */
@Injectable()
export class Answerer {
  private readonly model: LanguageModel | null;

  constructor(
    settings: Settings,
    private readonly log: Log,
  ) {
    this.model = LanguageModel.from(settings);
  }

  /** `context` are the lines that a language model is told about the garden. */
  async answer(
    material: Material,
    topK: number,
    context: () => string[],
    listener: Listener,
  ): Promise<KnowledgeAnswer> {
    const extractive = extractiveAnswer(material, topK);
    // No check would catch a model that calls a poisonous plant safe, so it is not asked.
    if (!this.model || extractive.sources.length === 0 || material.question.poisoning) {
      listener.onText(extractive.answer, false);
      return extractive;
    }
    const { text: question, language } = material.question;
    const sources = [...new Set([...extractive.sources, ...material.passages.map(({ hit }) => hit)])].slice(0, topK);
    const { prompt, supplied, evidence } = buildPrompt(
      { question, language, context: context(), sources },
      this.model.contextTokens,
    );
    const checked = new CheckedAnswer<Chunk>(supplied, evidence, (text) => listener.onText(text, false));
    const standIn = (warning: string, usage = extractive.usage): KnowledgeAnswer => {
      listener.onText(extractive.answer, checked.text !== '');
      return { ...extractive, usage, warnings: [...extractive.warnings, ...checked.warnings, warning] };
    };
    try {
      const { usage, cutShort } = await this.model.generate(prompt, {
        signal: listener.signal,
        onText: (text) => checked.push(text),
      });
      checked.finish(cutShort);
      if (checked.text === '') return standIn(UNCHECKABLE, usage);
      return {
        ...extractive,
        answer: checked.text,
        sources: checked.citations.cited,
        model: this.model.name,
        usage,
        warnings: [...checked.warnings],
      };
    } catch (error) {
      if (!(error instanceof LanguageModelError)) throw error;
      if (!listener.signal.aborted) this.log.warn(error.message);
      return standIn(error.message);
    }
  }
}
