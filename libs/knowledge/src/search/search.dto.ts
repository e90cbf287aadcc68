import { int, label, list, nested, Nullable, oneOf, Required, text, WithDefault } from '#http';
import { Chunk, SOURCE_TYPES, type SourceType } from '../chunks/chunk.dto.js';

const DOC_LANGUAGES = ['de', 'en', 'all'] as const;
type DocLanguage = (typeof DOC_LANGUAGES)[number];

export class SearchQuery {
  @Required(text({ min: 1, max: 500, example: 'Why are the lower leaves turning yellow?' })) q: string;
  @WithDefault(int({ min: 1, max: 50 }), 5) top_k: number;
  @Nullable(oneOf(DOC_LANGUAGES), { description: "Only this language. Otherwise the question's own is preferred." })
  doc_language: DocLanguage | null;
  @Nullable(oneOf(SOURCE_TYPES)) source_type: SourceType | null;
  @Nullable(label('diagnostics'), { description: 'In English or German.' }) category: string | null;
  @Nullable(label('flowering'), { description: 'Chunks for this phase, and those that name none.' }) phase:
    string | null;
}

export class SearchReply {
  @Required(text()) query: string;
  @Required(list(nested(Chunk))) results: Chunk[];
  @Required(int()) total: number;
  @Nullable(oneOf(DOC_LANGUAGES)) doc_language: DocLanguage | null;
}
