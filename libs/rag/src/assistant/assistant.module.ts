import { Module } from '@nestjs/common';
import { AuthModule } from '#auth';
import { CareModule } from '#care';
import { CatalogModule } from '#catalog';
import { KnowledgeModule } from '#knowledge';
import { PlantsModule } from '#plants';
import { SensorsModule } from '#sensors';
import { StorageModule } from '#storage';
import { Answerer } from './asking/answerer.js';
import { AssistantController, KnowledgeAskController } from './asking/ask.controller.js';
import { AskService } from './asking/ask.service.js';
import { ConsentController } from './consent/consent.controller.js';
import { ConsentRepository, consents } from './consent/consent.repository.js';
import { ConsentService } from './consent/consent.service.js';
import { ContextBuilder } from './gather/context/context-builder.js';
import { PersonalRecords } from './gather/context/personal-records.js';
import { PlantFinder } from './gather/context/plant-finder.js';
import { RecentCare } from './gather/context/recent-care.js';
import { FactSheets } from './gather/fact-sheets.js';
import { Gatherer } from './gather/gatherer.js';
import { ObservedPlants } from './gather/observed-plants.js';
import { CollectionReader } from './gather/records/collection-reader.js';
import { GardenRecords } from './gather/records/garden-records.js';
import { HistoryReader } from './gather/records/history-reader.js';
import { StateReader } from './gather/records/state-reader.js';
import { GardenNames } from './understand/garden-names.js';
import { Understanding } from './understand/understanding.js';

@Module({
  imports: [
    AuthModule,
    CareModule,
    CatalogModule,
    KnowledgeModule,
    PlantsModule,
    SensorsModule,
    StorageModule.declare({ collections: [consents] }),
  ],
  controllers: [AssistantController, KnowledgeAskController, ConsentController],
  providers: [
    Answerer,
    AskService,
    CollectionReader,
    ConsentRepository,
    ConsentService,
    ContextBuilder,
    FactSheets,
    GardenNames,
    GardenRecords,
    Gatherer,
    HistoryReader,
    ObservedPlants,
    PersonalRecords,
    PlantFinder,
    RecentCare,
    StateReader,
    Understanding,
  ],
  exports: [AskService],
})
export class AssistantModule {}
