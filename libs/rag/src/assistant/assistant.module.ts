import { Module } from '@nestjs/common';
import { AuthModule } from '#auth';
import { CareModule } from '#care';
import { CatalogModule } from '#catalog';
import { KnowledgeModule } from '#knowledge';
import { PlantsModule } from '#plants';
import { StorageModule } from '#storage';
import { Answerer } from './asking/answerer.js';
import { AssistantController, KnowledgeAskController } from './asking/ask.controller.js';
import { AskService } from './asking/ask.service.js';
import { Research } from './asking/research.js';
import { ConsentController } from './consent/consent.controller.js';
import { ConsentRepository, consents } from './consent/consent.repository.js';
import { ConsentService } from './consent/consent.service.js';
import { ContextBuilder } from './context/context-builder.js';
import { ObservedPlants } from './context/observed-plants.js';
import { PersonalRecords } from './context/personal-records.js';
import { PlantFinder } from './context/plant-finder.js';
import { RecentCare } from './context/recent-care.js';
import { FactSheets } from './facts/fact-sheets.js';

@Module({
  imports: [
    AuthModule,
    CareModule,
    CatalogModule,
    KnowledgeModule,
    PlantsModule,
    StorageModule.declare({ collections: [consents] }),
  ],
  controllers: [AssistantController, KnowledgeAskController, ConsentController],
  providers: [
    Answerer,
    AskService,
    ConsentRepository,
    ConsentService,
    ContextBuilder,
    FactSheets,
    ObservedPlants,
    PersonalRecords,
    PlantFinder,
    RecentCare,
    Research,
  ],
  exports: [AskService],
})
export class AssistantModule {}
