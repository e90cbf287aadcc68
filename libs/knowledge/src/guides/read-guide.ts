import { fieldsOf, tryParse } from '#http';
import { detectLanguage } from '../text/language.js';
import { type ChunkEntry, GuideEntry, MAX_QUESTION_CHARACTERS, MAX_QUESTIONS } from './guide-format.js';
import { GuideError, GuideYaml, MAX_GUIDE_BYTES } from './guide-yaml.js';

const LONG_CHUNK_WORDS = 500;
const MAX_EXPANDED_DEPTH = 100;
const MAX_INHERITED_CHARACTERS = 2000;
const LANGUAGE_SAMPLE = 5000;
const LANGUAGE_NAMES = new Map([
  ['deutsch', 'de'],
  ['german', 'de'],
  ['englisch', 'en'],
  ['english', 'en'],
]);

/** What a file's place says about its guide, for the fields that it leaves out. */
interface Surroundings {
  category?: string;
  language?: string;
}

export const countWords = (text: string): number => text.match(/\S+/g)?.length ?? 0;

/** Aliases can make a small file stand for a huge guide, or for an endless one. */
function expandsBeyond(limit: number, root: unknown): boolean {
  let size = 0;
  const exceeds = (value: unknown, depth: number): boolean => {
    size += typeof value === 'string' ? value.length + 1 : 1;
    if (size > limit || depth > MAX_EXPANDED_DEPTH) return true;
    const parts = typeof value === 'object' && value !== null ? Object.entries(value).flat() : [];
    return parts.some((part) => exceeds(part, depth + 1));
  };
  return exceeds(root, 0);
}

function entryOf(yaml: GuideYaml): GuideEntry {
  if (typeof yaml.value !== 'object' || yaml.value === null || Array.isArray(yaml.value)) {
    throw new GuideError([yaml.problemAt('', 'A guide is a YAML map with a title, a category and a list of chunks.')]);
  }
  if (expandsBeyond(2 * MAX_GUIDE_BYTES, yaml.value)) {
    throw new GuideError([yaml.problemAt('', 'With its aliases expanded, the guide is larger than 2 MiB.')]);
  }
  const { value, problems } = tryParse(GuideEntry, yaml.value, { at: '' });
  if (value) return value;
  throw new GuideError(problems.slice(0, 20).map(({ field, reason }) => yaml.problemAt(field?.slice(1) ?? '', reason)));
}

/** Each chunk is stored with a copy of these lists. */
function checkInherited({ tags, expertise_level, applicable_phases }: GuideEntry, yaml: GuideYaml): void {
  if ([...tags, ...expertise_level, ...applicable_phases].join('').length <= MAX_INHERITED_CHARACTERS) return;
  const reason = `Tags, levels and phases may have at most ${MAX_INHERITED_CHARACTERS} characters together.`;
  throw new GuideError([yaml.problemAt('tags', reason)]);
}

function usableChunks(entries: ChunkEntry[], yaml: GuideYaml, warnings: string[]): ChunkEntry[] {
  const chunks = new Map<string, ChunkEntry>();
  for (const [index, entry] of entries.entries()) {
    const id = entry.id.trim() || `chunk-${index + 1}`;
    const questions = entry.questions?.flatMap((question) => question.trim() || []) ?? [];
    if (!entry.questions) {
      const form = `a list of at most ${MAX_QUESTIONS} texts of up to ${MAX_QUESTION_CHARACTERS} characters`;
      warnings.push(`The questions of the chunk "${id}" are ignored. They must be ${form}.`);
    }
    const chunk = { ...entry, id, title: entry.title.trim(), content: entry.content.trim(), questions };
    if (!chunk.title && !chunk.content) {
      warnings.push(`The chunk "${id}" has neither title nor content, and is left out.`);
      continue;
    }
    if (chunks.has(id))
      throw new GuideError([yaml.problemAt(`chunks.${index}.id`, `Another chunk has the id "${id}".`)]);
    if (!chunk.content) warnings.push(`The chunk "${id}" has no content.`);
    if (countWords(chunk.content) > LONG_CHUNK_WORDS) {
      warnings.push(`The chunk "${id}" has over ${LONG_CHUNK_WORDS} words. Shorter chunks are found more reliably.`);
    }
    chunks.set(id, chunk);
  }
  if (chunks.size === 0) throw new GuideError([yaml.problemAt('chunks', 'Must have a chunk with a title or content.')]);
  return [...chunks.values()];
}

function languageCode(stated: string): string {
  const [name = ''] = /[a-z]+/.exec(stated.normalize('NFKC').toLowerCase()) ?? [];
  return LANGUAGE_NAMES.get(name) ?? name;
}

/** A guide with every field filled in, or a `GuideError` that says where the file is wrong. */
export function readGuide(bytes: Buffer, around: Surroundings = {}): { guide: GuideEntry; warnings: string[] } {
  const yaml = new GuideYaml(bytes);
  const entry = entryOf(yaml);
  checkInherited(entry, yaml);
  const warnings = Object.keys(yaml.value as object)
    .filter((name) => !fieldsOf(GuideEntry).has(name))
    .map((name) => `The field "${name.slice(0, 50)}" is unknown, and ignored.`);
  const chunks = usableChunks(entry.chunks, yaml, warnings);
  if (JSON.stringify(entry).includes('\uFFFD'))
    warnings.push('Some characters could not be read, and show as "\uFFFD".');
  const assume = (field: string, value: string) => {
    warnings.push(`The guide states no ${field}, so "${value}" is used.`);
    return value;
  };
  const sample = () =>
    chunks
      .map(({ title, content }) => `${title} ${content}`)
      .join(' ')
      .slice(0, LANGUAGE_SAMPLE);
  const guide = {
    ...entry,
    title: entry.title.trim() || assume('title', chunks[0]?.title || 'Untitled'),
    category: entry.category.trim() || assume('category', around.category ?? 'general'),
    language: languageCode(entry.language) || assume('language', around.language ?? detectLanguage(sample()) ?? 'de'),
    chunks,
  };
  return { guide, warnings };
}
