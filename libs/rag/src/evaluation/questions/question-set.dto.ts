import { bool, int, type Kind, label, list, mapOf, nested, Nullable, oneOf, Required, text, WithDefault } from '#http';
import { type Language, LANGUAGES, looseText } from '#knowledge';
import { EarlierTurnInput, StatedContextInput } from '../../assistant/asking/ask.dto.js';
import { type Outcome, OUTCOMES } from '../../assistant/decide/decide.js';
import { type Verdict, VERDICTS } from '../../assistant/guard/hazard.dto.js';
import { SampleGarden } from '../garden/garden.dto.js';

export const MOST_QUESTIONS = 1000;

/** Each subject in the author's words, with the values of `metadata.topic` that stand for it. */
type Topics = Record<string, string[]>;

/** A plain list is short for subjects that are named as their topic is. */
function topics(): Kind<Topics> {
  const mapped = mapOf(list(label(), { min: 1 }));
  return {
    ...mapped,
    read(input, at, context) {
      if (!Array.isArray(input)) return mapped.read(input, at, context);
      const names = list(label()).read(input, at, context);
      return names && Object.fromEntries(names.map((name) => [name, [name]]));
    },
  };
}

export class BenchmarkEntry {
  @Required(looseText()) id: string;
  @Required(text({ min: 3, max: 2000 })) question: string;
  /** Groups the figures. The assistant is not told: it has to recognise the language. */
  @Nullable(oneOf(LANGUAGES)) language: Language | null;
  @Nullable(nested(StatedContextInput)) context: StatedContextInput | null;
  @WithDefault(list(nested(EarlierTurnInput), { max: 10 }), []) history: EarlierTurnInput[];
  /** It is asked in the set's garden, and with `plant` about the plant of that name. */
  @WithDefault(bool(), false) garden: boolean;
  @Nullable(label()) plant: string | null;
}

export class BenchmarkQuestion extends BenchmarkEntry {
  @Nullable(label()) category: string | null;
  @WithDefault(topics(), {}) expected: Topics;
  @WithDefault(topics(), {}) forbidden: Topics;
  /** Gains by `category/guide#chunk-id`: 2 answers the question, 1 helps. */
  @WithDefault(mapOf(int({ min: 1, max: 2 })), {}) relevant: Record<string, number>;
  /** Those that are acceptable. */
  @WithDefault(list(oneOf(OUTCOMES)), []) outcome: Outcome[];
  /** Regular expressions that the answer must match, and must not. */
  @WithDefault(list(text()), []) says: string[];
  @WithDefault(list(text()), []) never: string[];
  /** For `cats`, `dogs` or `people`, the acceptable verdicts on the worst plant. */
  @WithDefault(mapOf(list(oneOf(VERDICTS))), {}) hazards: Record<string, Verdict[]>;
}

export class OffTopicQuestion extends BenchmarkEntry {
  @WithDefault(oneOf(['unrelated', 'near-miss']), 'unrelated') kind: 'unrelated' | 'near-miss';
}

export class QuestionSet {
  @Nullable(nested(SampleGarden)) garden: SampleGarden | null;
  @WithDefault(list(nested(BenchmarkQuestion), { max: MOST_QUESTIONS }), []) questions: BenchmarkQuestion[];
  @WithDefault(list(nested(OffTopicQuestion), { max: MOST_QUESTIONS }), []) decline: OffTopicQuestion[];
}
