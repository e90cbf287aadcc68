import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Doc } from '#storage';
import { addTo, type Batch, type Entry, type Header, type Totals } from './entries.js';

const RECORDS_IN_BATCH = 200;
/** Large records, such as guides, would otherwise make a line that is too long to restore. */
const CHARACTERS_IN_BATCH = 4_000_000;

export interface ArchiveWriter {
  add(batch: Batch): Promise<void>;
  addRecords(collection: string, records: AsyncIterable<Doc> | Iterable<Doc>): Promise<void>;
}

/** Streams an archive to `output`, no faster than it takes the bytes. One that fails part-way has no end entry. */
export async function writeArchive(
  output: Writable,
  header: Header,
  fill: (writer: ArchiveWriter) => Promise<void>,
): Promise<Totals> {
  const totals = { records: 0, rows: 0 };
  const gzip = createGzip({ level: 3 });
  const write = (entry: Entry) =>
    new Promise<void>((resolve, reject) => {
      // A stream that is destroyed while it waits for its reader never calls back.
      const closed = () => reject(new Error('The archive was closed early.'));
      gzip.once('close', closed).write(`${JSON.stringify(entry)}\n`, (error) => {
        gzip.off('close', closed);
        if (error) reject(error);
        else resolve();
      });
    });

  const writer: ArchiveWriter = {
    add(batch) {
      addTo(totals, batch);
      return write(batch);
    },
    async addRecords(collection, records) {
      const pending: Doc[] = [];
      let characters = 0;
      for await (const record of records) {
        characters += JSON.stringify(record).length;
        if (pending.push(record) < RECORDS_IN_BATCH && characters < CHARACTERS_IN_BATCH) continue;
        await this.add({ collection, records: pending.splice(0) });
        characters = 0;
      }
      if (pending.length > 0) await this.add({ collection, records: pending });
    },
  };

  async function produce(): Promise<void> {
    await write(header);
    await fill(writer);
    await write({ end: totals });
    gzip.end();
  }

  await Promise.all([pipeline(gzip, output), produce().catch((error: Error) => gzip.destroy(error))]);
  return totals;
}
