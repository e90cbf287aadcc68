import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiError } from '../errors/api-error.js';

function explainFullDisk(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ENOSPC') throw error;
  const message = "The server's temporary folder has no room for this file, so nothing was imported.";
  throw new ApiError('STORAGE_FULL', message, { cause: error });
}

/** Keeps an upload on disk, and not in memory, until `use` is done with it. */
export async function spool<R>(upload: AsyncIterable<Buffer>, use: (file: FileHandle) => Promise<R>): Promise<R> {
  const path = join(tmpdir(), `kamerplanter-upload-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  try {
    // Without a name, the file is gone once it is closed, even after a crash.
    await unlink(path);
    for await (const chunk of upload) await handle.appendFile(chunk).catch(explainFullDisk);
    return await use(handle);
  } finally {
    await handle.close();
  }
}
