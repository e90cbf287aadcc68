import { Delete, Get, Param, Post, Put } from '@nestjs/common';
import { Access, CurrentScope, type Scope } from '#access';
import { list, nested, Operation, Paging, QueryParams, TenantController, Upload } from '#http';
import { MAX_GUIDE_BYTES } from '../guides/guide-yaml.js';
import { CustomGuide, CustomGuideSummary, GuidePreview } from './custom-guide.dto.js';
import { CustomGuideService } from './custom-guide.service.js';

const GuideFile = () => Upload(MAX_GUIDE_BYTES, ['application/yaml']);

@TenantController('Knowledge', 'knowledge/guides')
export class CustomGuideController {
  constructor(private readonly guides: CustomGuideService) {}

  @Post('preview')
  @Access('admin')
  @Operation('Check a guide file without storing it', GuidePreview)
  preview(@GuideFile() file: Buffer) {
    return this.guides.preview(file);
  }

  @Post()
  @Access('admin')
  @Operation('Import a guide, private to this garden', CustomGuideSummary, { status: 201 })
  create(@CurrentScope() scope: Scope, @GuideFile() file: Buffer) {
    return this.guides.create(scope, file);
  }

  @Get()
  @Access('viewer')
  @Operation("List this garden's guides", list(nested(CustomGuideSummary)))
  list(@CurrentScope() scope: Scope, @QueryParams(Paging) paging: Paging) {
    return this.guides.list(scope, paging);
  }

  @Get(':key')
  @Access('viewer')
  @Operation("Read one of this garden's guides", CustomGuide)
  get(@CurrentScope() scope: Scope, @Param('key') key: string) {
    return this.guides.get(scope, key);
  }

  @Put(':key')
  @Access('admin')
  @Operation('Replace a guide', CustomGuideSummary)
  replace(@CurrentScope() scope: Scope, @Param('key') key: string, @GuideFile() file: Buffer) {
    return this.guides.replace(scope, key, file);
  }

  @Delete(':key')
  @Access('admin')
  @Operation('Delete a guide', null, { status: 204 })
  remove(@CurrentScope() scope: Scope, @Param('key') key: string) {
    return this.guides.remove(scope, key);
  }
}
