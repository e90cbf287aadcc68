import { Finding } from '#care';
import { bool, int, key, list, nested, Nullable, num, oneOf, Required, text, WithDefault } from '#http';
import { Chunk, type Language, LANGUAGES } from '#knowledge';
import { type Outcome, OUTCOMES } from '../decide/decide.js';
import { AssistantContext } from '../gather/context/context.dto.js';
import { Hazard } from '../guard/hazard.dto.js';
import { QUESTION_TYPES, type QuestionType } from '../understand/kinds.js';

const THE_QUESTIONS = { description: "The language of the answer. The default is the question's." };

export class EarlierTurnInput {
  @Required(text({ max: 2000, example: 'Is monstera toxic to cats?' })) question: string;
  @Nullable(text({ max: 20_000 })) answer: string | null;
}

export class QuestionInput {
  @Required(text({ min: 3, max: 2000, example: 'My lower leaves are turning yellow. What could be the cause?' }))
  question: string;
  @WithDefault(int({ min: 1, max: 20 }), 5, { description: 'The most sources that the answer may cite.' })
  top_k: number;
  @WithDefault(list(nested(EarlierTurnInput), { max: 10 }), [], {
    description: 'Oldest first. The server stores no conversation.',
  })
  history: EarlierTurnInput[];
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

  @Required(oneOf(OUTCOMES), {
    description: '`related`: about plants, but no source is known to answer it. `emergency`: someone may be poisoned.',
  })
  outcome: Outcome;

  @Required(bool(), { description: 'True for the outcomes `answered` and `emergency`.' }) grounded: boolean;
  @Required(list(nested(Chunk)), { description: 'Only those that are cited.' }) sources: Chunk[];
  @Required(list(nested(Chunk)), { description: 'Up to five further passages worth reading, best first.' })
  related: Chunk[];
  @Required(list(nested(Hazard)), {
    description: 'Each plant that a question on safety names, and any severely toxic one, worst first.',
  })
  hazards: Hazard[];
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
