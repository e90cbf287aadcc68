import { Module } from '@nestjs/common';
import { KnowledgeModule } from '#knowledge';
import { AssistantModule } from './assistant/assistant.module.js';
import { Evaluator } from './evaluation/evaluator.js';
import { GardenBuilder } from './evaluation/garden/garden-builder.js';
import { Trainer } from './training/trainer.js';

@Module({
  imports: [KnowledgeModule, AssistantModule],
  providers: [Evaluator, GardenBuilder, Trainer],
  exports: [KnowledgeModule],
})
export class RagModule {}
