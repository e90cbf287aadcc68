import { fork } from 'node:child_process';
import { packagePath } from '#config';
import { ApiError, invalid, parseInstant } from '#http';
import { type Format, render, type Rendered, type Rendering } from './render.js';

const MAX_MEGAPIXELS = 65;
/** Up to here, starting a process costs more than it saves. */
const SMALL_SIDE = 1024;
const PROGRAM = packagePath('dist/libs/plants/src/photos/render-process.js');

export interface DevelopedPhoto extends Rendered {
  taken_at: string | null;
}

/** Judged by the first bytes, so that no other decoder ever sees an upload. */
function formatOf(upload: Buffer): Format {
  if (upload.length === 0)
    throw invalid('The photo is empty. Send it as the request body, or as the multipart field "file".', 'body.file');
  const start = upload.toString('latin1', 0, 12);
  if (start.startsWith('\xFF\xD8\xFF')) return 'jpeg';
  if (start.startsWith('\x89PNG\r\n')) return 'png';
  if (start.startsWith('RIFF') && start.endsWith('WEBP')) return 'webp';
  throw new ApiError('UNSUPPORTED_MEDIA_TYPE', 'A photo must be a JPEG, PNG or WebP file.');
}

function damaged(): never {
  throw invalid('The photo cannot be read: the file is damaged or incomplete.', 'body.file');
}

async function takenAt(exif: Buffer, zone: string): Promise<string | null> {
  const { default: readExif } = await import('exif-reader');
  try {
    const { DateTimeOriginal: clock, OffsetTimeOriginal: offset = '' } = readExif(exif).Photo ?? {};
    // The reader labels the camera's wall clock as UTC.
    const local = clock?.toISOString().slice(0, -1);
    const time = parseInstant(`${local}${offset}`, zone) ?? parseInstant(local, zone);
    return time === undefined ? null : new Date(time).toISOString();
  } catch {
    // Broken camera data does not spoil the picture.
    return null;
  }
}

/** Decoding can take hundreds of megabytes. A process gives all of them back, and dies alone if there are too few. */
function renderApart(upload: Buffer, format: Format): Promise<Rendering> {
  return new Promise((resolve, reject) => {
    let rendering: Rendering = 'out of memory';
    const child = fork(PROGRAM, [format], {
      serialization: 'advanced',
      execArgv: [],
      // Each thread would reserve memory of its own.
      env: { UV_THREADPOOL_SIZE: '1', MALLOC_ARENA_MAX: '1' },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    child
      .on('message', (message: Rendering) => {
        rendering = message;
        child.disconnect();
      })
      .on('error', reject)
      .on('exit', (code) => (code === 1 ? reject(new Error('The process for photos failed.')) : resolve(rendering)))
      // A process that dies meanwhile is reported by its exit.
      .send(upload, () => undefined);
  });
}

/** An upload, upright and in both sizes. Encoding it anew drops all metadata, and with it the location. */
export async function develop(upload: Buffer, zone: string): Promise<DevelopedPhoto> {
  const format = formatOf(upload);
  // Loaded at the first upload, since it slows the start and takes memory.
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const { width, height, exif } = await sharp(upload, { limitInputPixels: false }).metadata().catch(damaged);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    throw new ApiError(
      'PAYLOAD_TOO_LARGE',
      `The photo has ${width} × ${height} pixels. The limit is ${MAX_MEGAPIXELS} megapixels.`,
    );
  }
  const rendering = await (Math.max(width, height) > SMALL_SIDE ? renderApart : render)(upload, format);
  if (rendering === 'damaged') damaged();
  if (rendering === 'out of memory') {
    throw new ApiError(
      'PAYLOAD_TOO_LARGE',
      `The server has too little memory for this photo of ${width} × ${height} pixels. Send a smaller one, or a JPEG that is not progressive.`,
    );
  }
  return { ...rendering, taken_at: exif ? await takenAt(exif, zone) : null };
}
