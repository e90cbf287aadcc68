import { Get, Param } from '@nestjs/common';
import { Access } from '#access';
import { ApiController, list, nested, Operation, QueryParams } from '#http';
import { Guide, GuideFilter, GuideSummary } from './guide.dto.js';
import { GuideService } from './guide.service.js';

@ApiController('Knowledge', 'knowledge/guides')
export class GuideController {
  constructor(private readonly guides: GuideService) {}

  @Get()
  @Access('user')
  @Operation('List the built-in guides', list(nested(GuideSummary)))
  list(@QueryParams(GuideFilter) filter: GuideFilter) {
    return this.guides.list(filter);
  }

  @Get(':key')
  @Access('user')
  @Operation('Read a built-in guide', Guide)
  get(@Param('key') key: string) {
    return this.guides.get(key);
  }
}
