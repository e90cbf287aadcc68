import { Injectable } from '@nestjs/common';
import { BUILT_IN } from '#storage';
import { hasEnoughQuestions } from '../chunks/passage.js';
import { Embedder, type Space } from '../embedding/embedder.js';
import { questionsOf, windowsOf } from '../embedding/windows.js';
import { weightedMean } from '../vectors/cosine.js';
import { MEAN_POSITION, type Unembedded, VectorStore } from '../vectors/vector-store.js';
import { ChunkRepository, passageIn } from './chunk.repository.js';

const PASSAGES_PER_COMMIT = 16;

export type ProgressListener = (done: number, total: number) => Promise<void> | void;

/** The slow second half of indexing. Each batch is stored at once, so an interrupted run loses next to nothing. */
@Injectable()
export class VectorIndexer {
  constructor(
    private readonly chunks: ChunkRepository,
    private readonly vectors: VectorStore,
    private readonly embedder: Embedder,
  ) {}

  /** Embeds the passages that have no vectors in `space`, and gives their number. */
  async sync(tenantKey: string, space: Space, onProgress: ProgressListener, signal: AbortSignal): Promise<number> {
    const missing = await this.vectors.missing(tenantKey, space);
    for (let done = 0; done < missing.length; done += PASSAGES_PER_COMMIT) {
      signal.throwIfAborted();
      await onProgress(done, missing.length);
      const batch = missing.slice(done, done + PASSAGES_PER_COMMIT);
      await this.embed(tenantKey, space, batch);
      const finishedGuides = batch[0]?.source_type !== (missing[done + batch.length] ?? batch[0])?.source_type;
      if (finishedGuides) await this.chunks.publishVectors(tenantKey, null);
    }
    await this.vectors.prune(tenantKey, space);
    const [scope] = await this.chunks.scopes([tenantKey]);
    const isNewSpace = scope?.space !== space.id;
    if (isNewSpace && tenantKey === BUILT_IN) await this.vectors.prepareSearch(space);
    if (isNewSpace || missing.length > 0) await this.chunks.publishVectors(tenantKey, space.id);
    return missing.length;
  }

  private async embed(tenant_key: string, space: Space, batch: Unembedded[]): Promise<void> {
    const passages = (await this.vectors.textsOf(tenant_key, batch)).map(({ body, ...row }) => {
      const passage = passageIn({ body });
      return {
        row,
        windows: windowsOf(passage),
        questions: questionsOf(passage),
        hasMean: hasEnoughQuestions(passage),
      };
    });
    const windows = await this.embedder.embedPassages(
      passages.flatMap((passage) => passage.windows),
      space,
    );
    const questions = await this.embedder.embedWrittenQuestions(
      passages.flatMap((passage) => passage.questions),
      space,
    );
    const rows = passages.flatMap(({ row, hasMean, ...texts }) => {
      const asked = questions.splice(0, texts.questions.length);
      const own = [...windows.splice(0, texts.windows.length), ...asked].map((vector, position) => ({
        vector,
        position,
      }));
      if (hasMean) own.push({ vector: weightedMean(asked), position: MEAN_POSITION });
      return own.map((each) => ({ ...row, ...each, tenant_key, space: space.id }));
    });
    await this.vectors.save(rows);
  }
}
