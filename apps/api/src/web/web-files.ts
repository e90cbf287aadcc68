import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { packagePath, Settings } from '#config';
import { ApiError, notFound } from '#http';

interface Asset {
  type: string;
  plain: Buffer;
  gzipped: Buffer;
}

const FOLDER = packagePath('dist', 'web');
const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

function notBuilt(): never {
  throw new ApiError('NOT_FOUND', 'The web app has not been built. Run "npm run build".');
}

/** The built web app. Its few files are kept in memory once they have been asked for. */
@Injectable()
export class WebFiles {
  private readonly assets = new Map<string, Asset>();

  constructor(private readonly settings: Settings) {}

  async page(): Promise<string> {
    const html = await readFile(join(FOLDER, 'index.html'), 'utf8').catch(notBuilt);
    return html.replace('<base href="/"', () => `<base href="${this.settings.basePath}/"`);
  }

  async asset(name: string): Promise<Asset> {
    let asset = this.assets.get(name);
    if (!asset) {
      const folder = join(FOLDER, 'assets');
      // Only a name from the listing is ever opened.
      if (!(await readdir(folder).catch(notBuilt)).includes(name)) throw notFound('file', name);
      const plain = await readFile(join(folder, name));
      asset = {
        type: TYPES[extname(name)] ?? 'application/octet-stream',
        plain,
        gzipped: await promisify(gzip)(plain),
      };
      this.assets.set(name, asset);
    }
    return asset;
  }
}
