import type { FileHandle } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { notFound, spool } from '#http';
import { References } from '#resources';
import { retryOnConflict } from '#storage';
import { develop, type DevelopedPhoto } from './develop.js';
import type { Photo, PhotoSize } from './photo.dto.js';
import { PhotoRepository, photos } from './photo.repository.js';
import { type ImageFile, PhotoFileRepository } from './photo-file.repository.js';

@Injectable()
export class PhotoService {
  private lastDeveloped: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly repository: PhotoRepository,
    private readonly files: PhotoFileRepository,
    private readonly references: References,
  ) {
    references.beforeErasing(photos, (photo) => files.remove(photo.tenant_key, photo.key));
  }

  async add({ tenant, caller }: Scope, upload: AsyncIterable<Buffer>): Promise<Photo> {
    const { files, ...facts } = await spool(upload, (file) => this.developInTurn(file, tenant.timezone));
    const records = this.repository.of(tenant.key);
    const write = records.insert({ ...facts, created_by: caller.key });
    // Records and rows may be in different stores. The files go first, so that no photo is ever without them.
    await this.files.add(tenant.key, write.doc.key, files);
    return records.save(write).catch(async (error: unknown) => {
      await this.files.remove(tenant.key, write.doc.key);
      throw error;
    });
  }

  async file({ tenant }: Scope, key: string, size: PhotoSize): Promise<ImageFile> {
    const photo = await this.repository.of(tenant.key).require(key);
    const file = await this.files.read(tenant.key, photo.key, size);
    if (!file) throw notFound(photos.noun, key);
    return file;
  }

  remove({ tenant }: Scope, key: string): Promise<void> {
    return retryOnConflict(async () =>
      this.references.erase(photos, await this.repository.of(tenant.key).require(key)),
    );
  }

  /** One at a time, since a decoded photo takes many times the memory of its file. The others wait on disk. */
  private developInTurn(file: FileHandle, zone: string): Promise<DevelopedPhoto> {
    const developed = this.lastDeveloped.then(async () => {
      const { buffer } = await file.read({ buffer: Buffer.alloc((await file.stat()).size), position: 0 });
      return develop(buffer, zone);
    });
    this.lastDeveloped = Promise.allSettled([developed]).then(() => undefined);
    return developed;
  }
}
