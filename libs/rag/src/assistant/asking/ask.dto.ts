import { Finding } from '#care';
import { bool, int, key, list, nested, Nullable, num, oneOf, Required, text, WithDefault } from '#http';
import { Chunk, type Language, LANGUAGES } from '#knowledge';
import { AssistantContext } from '../context/context.dto.js';
import { QUESTION_TYPES, type QuestionType } from '../question/question-type.js';

const THE_QUESTIONS = { description: "The language of the answer. The default is the question's." };

class QuestionInput {
  @Required(text({ min: 3, max: 2000, example: 'My lower leaves are turning yellow. What could be the cause?' }))
  question: string;
  @WithDefault(int({ min: 1, max: 20 }), 5, { description: 'The most sources that the answer may cite.' })
  top_k: number;
}

export class AssistantAskInput extends QuestionInput {
  @Nullable(key()) plant_key: string | null;
  @Nullable(key()) run_key: string | null;
  @Nullable(oneOf(LANGUAGES), THE_QUESTIONS) language: Language | null;
}

export class StatedContextInput {
  @Nullable(text({ example: 'Solanum lycopersicum' })) species: string | null;
  @Nullable(text({ example: 'flowering' })) phase: string | null;
  @Nullable(text({ example: 'coco' })) substrate: string | null;
  @Nullable(num({ min: 0, max: 20 })) ec: number | null;
  @Nullable(num({ min: 0, max: 14 })) ph: number | null;
}

export class KnowledgeAskInput extends QuestionInput {
  @Nullable(oneOf([...LANGUAGES, 'all']), { description: 'Uses only sources in this language.' }) doc_language:
    Language | 'all' | null;
  @Nullable(oneOf(LANGUAGES), THE_QUESTIONS) prompt_language: Language | null;
  @Nullable(nested(StatedContextInput)) context: StatedContextInput | null;
}

class TokenUsage {
  @Required(int()) prompt_tokens: number;
  @Required(int()) completion_tokens: number;
}

export class KnowledgeAnswer {
  @Required(text({ example: 'Yellow lower leaves are most often caused by overwatering [1].' }), {
    description: 'Plain text. A marker `[n]` is a position in `sources`, counted from 1.',
  })
  answer: string;

  @Required(bool(), { description: 'False when nothing relevant was found.' }) grounded: boolean;
  @Required(list(nested(Chunk)), { description: 'Only those that are cited.' }) sources: Chunk[];
  @Required(oneOf(QUESTION_TYPES)) question_type: QuestionType;
  @Required(text({ example: 'extractive' }), { description: '`extractive` when no language model wrote the answer.' })
  model: string;
  @Required(nested(TokenUsage)) usage: TokenUsage;
  @Required(list(text())) warnings: string[];
}

export class AssistantAnswer extends KnowledgeAnswer {
  @Required(list(nested(Finding))) findings: Finding[];
  @Required(nested(AssistantContext), { description: 'Exactly what was read of the garden and of personal records.' })
  context: AssistantContext;
}
