import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { MasterData } from '#catalog';
import { describeError, Log, Settings } from '#config';
import { BUILT_IN } from '#storage';
import { Embedder } from '../embedding/embedder.js';
import { ReindexRequests } from './reindex-requests.js';
import { RunRepository } from './run.repository.js';
import { TextIndexer } from './text-indexer.js';

/** The occasions for indexing, apart from schedules and requests. */
@Injectable()
export class IndexTriggers implements OnApplicationBootstrap {
  constructor(
    private readonly runs: RunRepository,
    private readonly requests: ReindexRequests,
    private readonly embedder: Embedder,
    private readonly settings: Settings,
    private readonly text: TextIndexer,
    private readonly log: Log,
    masterData: MasterData,
  ) {
    masterData.onChange(() => this.afterMasterDataChange());
  }

  async onApplicationBootstrap(): Promise<void> {
    const { role } = this.settings;
    if (role === 'command') return;
    // Questions are embedded where they are asked, whoever does the indexing. The embedder reports its own failure.
    if (role === 'api') this.embedder.load().catch(() => undefined);
    if (!this.reachesJobs) return;
    // Queued before the server listens, so that the status says "indexing" from the first request on.
    await this.runs.queue(BUILT_IN);
    this.embedder.on('recovered', () => {
      this.requests.request(BUILT_IN).catch((error: unknown) => {
        this.log.warn('Indexing could not be resumed, and is left to its next schedule', {
          reason: describeError(error),
        });
      });
    });
  }

  /** Without a queue that anyone works off, at least the text follows; its vectors come with the next run. */
  private async afterMasterDataChange(): Promise<void> {
    await (this.reachesJobs ? this.requests.nudge(BUILT_IN) : this.text.sync(BUILT_IN));
  }

  private get reachesJobs(): boolean {
    return this.settings.runsJobs || this.settings.redisUrl !== null;
  }
}
