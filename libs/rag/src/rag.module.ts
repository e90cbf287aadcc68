import { Module } from '@nestjs/common';
import { KnowledgeModule } from '#knowledge';
import { AssistantModule } from './assistant/assistant.module.js';
import { Evaluator } from './evaluation/evaluator.js';

@Module({ imports: [KnowledgeModule, AssistantModule], providers: [Evaluator], exports: [KnowledgeModule] })
export class RagModule {}
