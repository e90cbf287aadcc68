import type { SourceType } from '../chunks/chunk.dto.js';
import type { Passage } from '../chunks/passage.js';
import type { GuideEntry } from './guide-format.js';

interface GuideIdentity {
  sourceType: SourceType;
  /** Under which the guide is read through the API. */
  key: string;
  /** Its part of each `source_key`. */
  name: string;
  /** The same for a guide and its translations. */
  translationKey: string | null;
}

/** A chunk inherits its guide's category, tags, levels and phases, unless its metadata names its own. */
export function passagesOf(guide: GuideEntry, { sourceType, key, name, translationKey }: GuideIdentity): Passage[] {
  const { category, tags, expertise_level, applicable_phases, language } = guide;
  const inherited = { category, tags, expertise_level, applicable_phases };
  return guide.chunks.map(({ id, title, content, questions, metadata }) => ({
    source_key: `${category}/${name}#${id}`,
    source_type: sourceType,
    title: title || guide.title,
    content,
    questions: questions ?? [],
    language,
    metadata: { ...inherited, ...metadata, guide_key: key, guide_title: guide.title, chunk_id: id },
    translation_key: translationKey && `${translationKey}#${id}`,
  }));
}
