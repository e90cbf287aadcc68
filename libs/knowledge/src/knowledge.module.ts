import { Module } from '@nestjs/common';
import { CatalogModule } from '#catalog';
import { SqlDatabase, StorageModule } from '#storage';
import { CustomGuideController } from './custom-guides/custom-guide.controller.js';
import { CustomGuideRepository, customGuides, guideTexts } from './custom-guides/custom-guide.repository.js';
import { CustomGuideService } from './custom-guides/custom-guide.service.js';
import { Embedder } from './embedding/embedder.js';
import { GuideController } from './guides/guide.controller.js';
import { GuideService } from './guides/guide.service.js';
import { ChunkRepository, chunkTable, scopeTable } from './indexing/chunk.repository.js';
import { IndexStatus } from './indexing/index-status.js';
import { IndexTriggers } from './indexing/index-triggers.js';
import {
  GlobalReindexController,
  IndexStatusController,
  TenantReindexController,
} from './indexing/index.controller.js';
import { ReindexRequests } from './indexing/reindex-requests.js';
import { Reindexer } from './indexing/reindexer.js';
import { reindexRuns, RunRepository } from './indexing/run.repository.js';
import { TextIndexer } from './indexing/text-indexer.js';
import { VectorIndexer } from './indexing/vector-indexer.js';
import { MasterDataSource } from './master-data/master-data-source.js';
import { KnowledgeSearch } from './search/knowledge-search.js';
import { LoadedScopes } from './search/loaded-scopes.js';
import { PassageLookup } from './search/passage-lookup.js';
import { GlobalSearchController, TenantSearchController } from './search/search.controller.js';
import { SpeciesDirectory } from './species/species-directory.js';
import { PgvectorVectors } from './vectors/pgvector-vectors.js';
import { ScannedVectors } from './vectors/scanned-vectors.js';
import { VectorStore, vectorTable } from './vectors/vector-store.js';

const vectorStoreFor = (database: SqlDatabase): VectorStore =>
  database.dialect === 'postgres' ? new PgvectorVectors(database) : new ScannedVectors(database);

/** Guides and master data, their index, and the search on it. */
@Module({
  imports: [
    StorageModule.declare({
      collections: [customGuides, guideTexts, reindexRuns],
      tables: [chunkTable, scopeTable, vectorTable],
    }),
    CatalogModule,
  ],
  controllers: [
    GlobalSearchController,
    TenantSearchController,
    GuideController,
    CustomGuideController,
    IndexStatusController,
    GlobalReindexController,
    TenantReindexController,
  ],
  providers: [
    { provide: VectorStore, inject: [SqlDatabase], useFactory: vectorStoreFor },
    ChunkRepository,
    CustomGuideRepository,
    CustomGuideService,
    Embedder,
    GuideService,
    IndexStatus,
    IndexTriggers,
    KnowledgeSearch,
    LoadedScopes,
    MasterDataSource,
    PassageLookup,
    Reindexer,
    ReindexRequests,
    RunRepository,
    SpeciesDirectory,
    TextIndexer,
    VectorIndexer,
  ],
  exports: [ChunkRepository, KnowledgeSearch, PassageLookup, Embedder, IndexStatus, Reindexer, SpeciesDirectory],
})
export class KnowledgeModule {}
