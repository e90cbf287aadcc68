import { type Json, json, num, oneOf, Required, text } from '#http';

/** `care_rule` is a built-in guide. */
export const SOURCE_TYPES = ['care_rule', 'custom_guide', 'master_data'] as const;
export type SourceType = (typeof SOURCE_TYPES)[number];

/** A passage of the knowledge base, as a search result or the source of an answer. */
export class Chunk {
  @Required(text({ example: 'diagnostics/yellow-leaves.en#lower-leaves' })) source_key: string;
  @Required(oneOf(SOURCE_TYPES)) source_type: SourceType;
  @Required(text({ example: 'Lower leaves turn yellow' })) title: string;
  @Required(text({ example: 'Evenly yellow lower leaves point to a lack of nitrogen.' })) content: string;
  @Required(num({ example: 0.87 }), { description: 'Higher is closer. Comparable within one search only.' })
  score: number;
  @Required(json()) metadata: Json;
  @Required(text({ example: 'en' })) language: string;
}
