import { json, type Json, type Kind, list, nested, Required, text, tryParse, WithDefault } from '#http';

const MAX_CHUNKS = 1000;
const MAX_CHUNK_CHARACTERS = 50_000;
export const MAX_QUESTIONS = 30;
export const MAX_QUESTION_CHARACTERS = 300;

/** YAML reads `id: 7` as a number, where its author meant text. */
export function looseText(max = 200): Kind<string> {
  const kind = text({ max });
  const asText = (input: unknown) => (typeof input === 'number' || typeof input === 'boolean' ? String(input) : input);
  return { ...kind, read: (input, at, context) => kind.read(asText(input), at, context) };
}

/** Also takes `tags: ec, ph`. */
function looseList(): Kind<string[]> {
  const kind = list(looseText());
  const asList = (input: unknown) => (typeof input === 'string' ? input.split(',').map((item) => item.trim()) : input);
  return { ...kind, read: (input, at, context) => kind.read(asList(input), at, context) };
}

/**
 * Also takes a single question, or several on lines of their own. Anything else gives null, and only a warning, since
 * guides were free to use this field for something else before it had a meaning.
 */
function questionList(): Kind<string[] | null> {
  const kind = list(looseText(MAX_QUESTION_CHARACTERS), { max: MAX_QUESTIONS });
  const asList = (input: unknown) => (typeof input === 'string' ? input.split('\n').filter(Boolean) : input);
  return { ...kind, read: (input) => tryParse(kind, asList(input)).value ?? null };
}

export class ChunkEntry {
  @WithDefault(looseText(), '') id: string;
  @WithDefault(looseText(500), '') title: string;
  @WithDefault(looseText(MAX_CHUNK_CHARACTERS), '') content: string;
  @WithDefault(questionList(), []) questions: string[] | null;
  @WithDefault(json(), {}) metadata: Json;
}

/** A guide as its file states it. */
export class GuideEntry {
  @WithDefault(looseText(500), '') title: string;
  @WithDefault(looseText(35), '') language: string;
  @WithDefault(looseText(), '') category: string;
  @WithDefault(looseList(), []) tags: string[];
  @WithDefault(looseList(), []) expertise_level: string[];
  @WithDefault(looseList(), []) applicable_phases: string[];
  @Required(list(nested(ChunkEntry), { max: MAX_CHUNKS })) chunks: ChunkEntry[];
}
