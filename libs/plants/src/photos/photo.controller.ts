import { Delete, Get, Header, Param, Post, Req, StreamableFile } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Access, CurrentScope, type Scope } from '#access';
import { Operation, QueryParams, TenantController, uploadStream } from '#http';
import { PHOTO_TYPES } from './render.js';
import { Photo, PhotoQuery } from './photo.dto.js';
import { PhotoService } from './photo.service.js';

const MAX_UPLOAD_BYTES = 20 * 1024 * 1024;

@TenantController('Photos', 'photos')
export class PhotoController {
  constructor(private readonly photos: PhotoService) {}

  @Post()
  @Access('grower')
  @Operation('Upload a photo', Photo, {
    status: 201,
    consumes: PHOTO_TYPES,
    description: 'Put its `key` into `photo_refs`.',
  })
  add(@CurrentScope() scope: Scope, @Req() request: FastifyRequest) {
    return this.photos.add(scope, uploadStream(request, MAX_UPLOAD_BYTES));
  }

  @Get(':key')
  @Access('viewer')
  @Header('cache-control', 'private, no-cache')
  @Operation('Download a photo', null, { produces: PHOTO_TYPES })
  async file(@CurrentScope() scope: Scope, @Param('key') key: string, @QueryParams(PhotoQuery) { size }: PhotoQuery) {
    const { bytes, media_type } = await this.photos.file(scope, key, size);
    return new StreamableFile(bytes, { type: media_type });
  }

  @Delete(':key')
  @Access('grower')
  @Operation('Delete a photo, and take it out of every record', null, { status: 204 })
  remove(@CurrentScope() scope: Scope, @Param('key') key: string) {
    return this.photos.remove(scope, key);
  }
}
