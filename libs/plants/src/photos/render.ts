import type { PhotoSize } from './photo.dto.js';
import type { ImageFile } from './photo-file.repository.js';

const LONGEST_SIDE: Record<PhotoSize, number> = { full: 4096, thumb: 320 };
const QUALITY = { jpeg: { quality: 88 }, png: {}, webp: { quality: 88 } };
export type Format = keyof typeof QUALITY;

export const PHOTO_TYPES = Object.keys(QUALITY).map((format) => `image/${format}`);

export interface Rendered {
  width: number;
  height: number;
  files: Record<PhotoSize, ImageFile>;
}

/** A failure is a value, so that it can pass from one process to another. */
export type Rendering = Rendered | 'damaged' | 'out of memory';

export async function render(upload: Buffer, format: Format): Promise<Rendering> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const fitted = (source: Buffer, side: number) =>
    sharp(source, { failOn: 'error', autoOrient: true })
      .resize(side, side, { fit: 'inside', withoutEnlargement: true })
      .toFormat(format, QUALITY[format])
      .toBuffer({ resolveWithObject: true });
  try {
    const full = await fitted(upload, LONGEST_SIDE.full);
    const thumb = await fitted(full.data, LONGEST_SIDE.thumb);
    const media_type = `image/${format}`;
    const files = { full: { media_type, bytes: full.data }, thumb: { media_type, bytes: thumb.data } };
    return { width: full.info.width, height: full.info.height, files };
  } catch (error) {
    return /memory|alloc/i.test(String(error)) ? 'out of memory' : 'damaged';
  }
}
