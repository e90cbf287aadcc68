import { int, type Json, json, key, label, list, nested, Nullable, oneOf, Paging, prose, Required, text } from '#http';
import { LANGUAGES, type Language } from '../text/language.js';

export class GuideChunk {
  @Required(label('lower-leaves')) id: string;
  @Required(label('Lower leaves turn yellow')) title: string;
  @Required(prose('Evenly yellow lower leaves point to a lack of nitrogen.')) content: string;
  @Required(list(text()), { description: 'What the chunk answers.' }) questions: string[];
  @Required(json()) metadata: Json;
}

export class GuideHeading {
  @Required(label('Yellow leaves')) title: string;
  @Required(label('diagnostics')) category: string;
  @Required(text({ example: 'en' })) language: string;
}

export class GuideSummary extends GuideHeading {
  @Required(key()) key: string;
  @Required(list(text())) tags: string[];
  @Required(int()) chunk_count: number;
}

export class Guide extends GuideSummary {
  @Required(list(nested(GuideChunk))) chunks: GuideChunk[];
}

export class GuideFilter extends Paging {
  @Nullable(oneOf(LANGUAGES)) language: Language | null;
  @Nullable(label()) category: string | null;
}
