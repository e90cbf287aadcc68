import { Injectable } from '@nestjs/common';
import { Settings } from '#config';
import { BUILT_IN } from '#storage';
import { digest } from '../chunks/passage.js';
import { Embedder } from '../embedding/embedder.js';
import { ChunkRepository } from './chunk.repository.js';
import type { KnowledgeStatus } from './reindex.dto.js';
import { RunRepository } from './run.repository.js';

@Injectable()
export class IndexStatus {
  private known: { generation: string; version: string } | undefined;

  constructor(
    private readonly runs: RunRepository,
    private readonly chunks: ChunkRepository,
    private readonly embedder: Embedder,
    private readonly settings: Settings,
  ) {}

  /** Of the global knowledge, and of this process's model. */
  async read(): Promise<KnowledgeStatus> {
    const stored = await this.runs.of(BUILT_IN).find({ order: ['-key'] });
    const runs = await Promise.all(stored.map((run) => this.runs.asItStands(run)));
    const [[scope], chunks] = await Promise.all([this.chunks.scopes([BUILT_IN]), this.chunks.count(BUILT_IN)]);
    const { space, problem } = this.embedder;
    const { embeddingModel } = this.settings;
    const open = runs.findLast(({ status }) => status === 'queued' || status === 'running');
    const last = runs.find(({ status }) => status === 'completed' || status === 'failed');
    const isLoading = embeddingModel !== null && !space && !problem;
    const isBusy = open !== undefined || isLoading;
    const failure = problem?.message ?? (isBusy ? null : last?.error);
    return {
      state: failure ? 'degraded' : isBusy ? 'indexing' : 'ready',
      mode: space && scope?.space === space.id ? 'hybrid' : 'keyword',
      embedding_model: embeddingModel,
      chunks,
      version: scope ? await this.versionAt(scope.text_generation) : null,
      progress: (open ?? last)?.progress ?? 0,
      last_indexed_at: runs.find(({ summary }) => summary)?.updated_at ?? null,
      message:
        failure ??
        (isLoading ? 'The embedding model is loading.' : last?.error || last?.summary?.warnings.join(' ') || null),
    };
  }

  /** For metrics: the chunks of the global knowledge and of all tenants. */
  size(): Promise<number> {
    return this.chunks.count();
  }

  /** From the texts alone, so that installations with the same knowledge have the same version. */
  private async versionAt(generation: string): Promise<string> {
    if (this.known?.generation !== generation) {
      const hashes = (await this.chunks.outline(BUILT_IN)).map(
        ({ source_key, text_hash }) => `${source_key} ${text_hash}`,
      );
      this.known = { generation, version: digest(hashes.sort().join()).slice(0, 12) };
    }
    return this.known.version;
  }
}
