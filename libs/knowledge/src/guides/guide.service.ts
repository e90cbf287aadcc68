import { Injectable } from '@nestjs/common';
import { notFound, Page } from '#http';
import { type Passage, textsIn } from '../chunks/passage.js';
import { LoadedScopes } from '../search/loaded-scopes.js';
import { canonicalCategory } from './categories.js';
import type { Guide, GuideFilter, GuideSummary } from './guide.dto.js';

const textOf = (value: unknown) => textsIn(value)[0] ?? '';

function guidesOf(passages: Passage[]): Map<string, Guide> {
  const guides = new Map<string, Guide>();
  for (const { title, content, questions = [], language, metadata } of passages) {
    const key = textOf(metadata.guide_key);
    const guide = guides.get(key) ?? {
      key,
      title: textOf(metadata.guide_title),
      category: textOf(metadata.category),
      language,
      tags: textsIn(metadata.tags),
      chunk_count: 0,
      chunks: [],
    };
    guide.chunk_count = guide.chunks.push({ id: textOf(metadata.chunk_id), title, content, questions, metadata });
    guides.set(key, guide);
  }
  return guides;
}

/** The built-in guides as they are indexed, so that a reader sees the text that answers cite. */
@Injectable()
export class GuideService {
  constructor(private readonly scopes: LoadedScopes) {}

  async list({ language, category, ...paging }: GuideFilter): Promise<Page<GuideSummary>> {
    const guides = [...(await this.all()).values()]
      .filter((guide) => !language || guide.language === language)
      .filter((guide) => !category || canonicalCategory(guide.category) === canonicalCategory(category));
    return Page.of(guides, paging);
  }

  async get(key: string): Promise<Guide> {
    const guide = (await this.all()).get(key);
    if (!guide) throw notFound('guide', key);
    return guide;
  }

  private async all(): Promise<Map<string, Guide>> {
    const passages = (await this.scopes.visibleTo(null)).flatMap(({ entries }) =>
      entries.map(({ passage }) => passage),
    );
    return guidesOf(passages.filter(({ source_type }) => source_type === 'care_rule'));
  }
}
