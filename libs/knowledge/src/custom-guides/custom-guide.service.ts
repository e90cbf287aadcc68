import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { ApiError, decodeText, invalid, type Page, type Paging, storable } from '#http';
import { Leases, retryOnConflict } from '#storage';
import { digest } from '../chunks/passage.js';
import { describeProblem, GuideError } from '../guides/guide-yaml.js';
import { countWords, readGuide } from '../guides/read-guide.js';
import { ReindexRequests } from '../indexing/reindex-requests.js';
import { TextIndexer } from '../indexing/text-indexer.js';
import type { CustomGuide, CustomGuideSummary, GuidePreview } from './custom-guide.dto.js';
import { type CustomGuideRecord, CustomGuideRepository } from './custom-guide.repository.js';

const MAX_GUIDES = 500;
const MAX_CHUNKS = 10_000;
/** A search holds all of a garden's guides in memory. */
const MAX_MILLION_CHARACTERS = 20;

function readUpload(file: Buffer): ReturnType<typeof readGuide> {
  try {
    return readGuide(file);
  } catch (error) {
    if (!(error instanceof GuideError)) throw error;
    const details = error.problems.map((problem) => ({
      field: problem.path ? `body.${problem.path}` : 'body',
      reason: describeProblem(problem),
      code: 'value_error',
    }));
    throw new ApiError('VALIDATION_ERROR', `The guide is not valid. ${error.message}`, { details });
  }
}

function recordsOf(file: Buffer) {
  const { guide, warnings } = readUpload(file);
  const { title, category, language, tags, chunks } = guide;
  const record: CustomGuideRecord = {
    title,
    category,
    language,
    tags,
    warnings,
    chunk_count: chunks.length,
    characters: JSON.stringify(chunks).length,
    fingerprint: digest(file),
    status: 'pending',
    error: null,
  };
  return { record, text: { guide, source: storable(decodeText(file)) } };
}

@Injectable()
export class CustomGuideService {
  constructor(
    private readonly guides: CustomGuideRepository,
    private readonly textIndexer: TextIndexer,
    private readonly requests: ReindexRequests,
    private readonly leases: Leases,
  ) {}

  preview(file: Buffer): GuidePreview {
    const { guide, warnings } = readUpload(file);
    const chunks = guide.chunks.map(({ id, title, content }) => ({ id, title, words: countWords(content) }));
    return { ...guide, chunks, warnings };
  }

  list({ tenant }: Scope, paging: Paging): Promise<Page<CustomGuideSummary>> {
    return this.guides.of(tenant.key).page(paging);
  }

  async get({ tenant }: Scope, key: string): Promise<CustomGuide> {
    const record = await this.guides.of(tenant.key).require(key);
    const { source, guide } = await this.guides.textsOf(tenant.key).require(key);
    // Guides that an earlier release stored have no questions.
    return { ...record, source, chunks: guide.chunks.map((chunk) => ({ ...chunk, questions: chunk.questions ?? [] })) };
  }

  create({ tenant }: Scope, file: Buffer): Promise<CustomGuideSummary> {
    const { record, text } = recordsOf(file);
    const guides = this.guides.of(tenant.key);
    return this.change(tenant.key, async () => {
      await this.checkRoom(tenant.key, record);
      const write = guides.insert(record);
      return guides.save(write, this.guides.textsOf(tenant.key).insert(text, write.doc.key));
    });
  }

  replace({ tenant }: Scope, key: string, file: Buffer): Promise<CustomGuideSummary> {
    const guides = this.guides.of(tenant.key);
    const texts = this.guides.textsOf(tenant.key);
    return this.change(tenant.key, async () => {
      const current = await guides.require(key);
      const { record, text } = recordsOf(file);
      await this.checkRoom(tenant.key, record, key);
      return guides.save(guides.update(current, record), texts.update(await texts.require(key), text));
    });
  }

  remove({ tenant }: Scope, key: string): Promise<void> {
    const guides = this.guides.of(tenant.key);
    return this.change(tenant.key, async () => {
      const removal = guides.remove(await guides.require(key));
      await this.guides.store.commit([removal, this.guides.textsOf(tenant.key).removeWhere({ key })]);
    });
  }

  /** The text is indexed before the reply, so the next search sees the change. Vectors follow in a job. */
  private async change<R>(tenantKey: string, write: () => Promise<R>): Promise<R> {
    const result = await this.leases.hold(`custom-guides:${tenantKey}`, () => retryOnConflict(write));
    await this.textIndexer.sync(tenantKey);
    await this.requests.nudge(tenantKey);
    return result;
  }

  private async checkRoom(tenantKey: string, added: CustomGuideRecord, replacedKey?: string): Promise<void> {
    const others = (await this.guides.of(tenantKey).find()).filter(({ key }) => key !== replacedKey);
    const chunks = others.reduce((sum, guide) => sum + guide.chunk_count, added.chunk_count);
    if (others.length >= MAX_GUIDES || chunks > MAX_CHUNKS) {
      throw invalid(
        `A garden may have at most ${MAX_GUIDES} guides with ${MAX_CHUNKS} chunks in all. Delete one first.`,
      );
    }
    const characters = [...others, added].reduce((sum, guide) => sum + (guide.characters ?? 0), 0);
    if (characters > MAX_MILLION_CHARACTERS * 1e6) {
      throw invalid(
        `A garden's guides may have at most ${MAX_MILLION_CHARACTERS} million characters in all. Delete one first.`,
      );
    }
  }
}
