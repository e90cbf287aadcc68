import { Get } from '@nestjs/common';
import { Access, CurrentScope, type Scope } from '#access';
import { ApiController, Operation, QueryParams, TenantController } from '#http';
import { KnowledgeSearch } from './knowledge-search.js';
import { SearchQuery, SearchReply } from './search.dto.js';

async function reply(knowledge: KnowledgeSearch, query: SearchQuery, tenantKey?: string): Promise<SearchReply> {
  const { q, top_k, doc_language, source_type, category, phase } = query;
  const filter = { language: doc_language === 'all' ? null : doc_language, sourceType: source_type, category, phase };
  const { hits } = await knowledge.search({
    wordings: [{ text: q, weight: 1 }],
    limit: top_k,
    tenantKey,
    filter,
    phase,
  });
  return { query: q, results: hits, total: hits.length, doc_language };
}

@ApiController('Knowledge', 'knowledge/search')
export class GlobalSearchController {
  constructor(private readonly knowledge: KnowledgeSearch) {}

  @Get()
  @Access('user')
  @Operation('Search the built-in guides and the master data', SearchReply)
  search(@QueryParams(SearchQuery) query: SearchQuery) {
    return reply(this.knowledge, query);
  }
}

@TenantController('Knowledge', 'knowledge/search')
export class TenantSearchController {
  constructor(private readonly knowledge: KnowledgeSearch) {}

  @Get()
  @Access('viewer')
  @Operation("Search all knowledge, including this garden's guides", SearchReply)
  search(@CurrentScope() scope: Scope, @QueryParams(SearchQuery) query: SearchQuery) {
    return reply(this.knowledge, query, scope.tenant.key);
  }
}
