import { Get, Param, Post } from '@nestjs/common';
import { Access, CurrentScope, type Scope } from '#access';
import { ApiController, Operation, TenantController } from '#http';
import { BUILT_IN } from '#storage';
import { IndexStatus } from './index-status.js';
import { ReindexRequests } from './reindex-requests.js';
import { KnowledgeStatus, ReindexRun, ReindexTicket } from './reindex.dto.js';

@ApiController('Knowledge', 'knowledge/status')
export class IndexStatusController {
  constructor(private readonly status: IndexStatus) {}

  @Get()
  @Access('user')
  @Operation('Show the state of the knowledge index', KnowledgeStatus)
  read() {
    return this.status.read();
  }
}

@ApiController('Knowledge', 'admin/knowledge/reindex')
export class GlobalReindexController {
  constructor(private readonly requests: ReindexRequests) {}

  @Post()
  @Access('platform-admin')
  @Operation('Re-index the guides and the master data', ReindexTicket, { status: 202 })
  start() {
    return this.requests.request(BUILT_IN);
  }

  @Get(':job_id')
  @Access('platform-admin')
  @Operation('Follow a re-index of the guides and the master data', ReindexRun)
  follow(@Param('job_id') jobId: string) {
    return this.requests.find(BUILT_IN, jobId);
  }
}

@TenantController('Knowledge', 'knowledge/reindex')
export class TenantReindexController {
  constructor(private readonly requests: ReindexRequests) {}

  @Post()
  @Access('admin')
  @Operation("Re-index this garden's guides", ReindexTicket, { status: 202 })
  start(@CurrentScope() scope: Scope) {
    return this.requests.request(scope.tenant.key);
  }

  @Get(':job_id')
  @Access('admin')
  @Operation("Follow a re-index of this garden's guides", ReindexRun)
  follow(@CurrentScope() scope: Scope, @Param('job_id') jobId: string) {
    return this.requests.find(scope.tenant.key, jobId);
  }
}
