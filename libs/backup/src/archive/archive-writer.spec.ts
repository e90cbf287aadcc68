import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { writeArchive } from './archive-writer.js';

it('spreads large records over several lines', async () => {
  const output = new PassThrough();
  const records = Array.from({ length: 5 }, () => ({ source: 'a'.repeat(2_000_000) }));
  const [archive] = await Promise.all([
    buffer(output),
    writeArchive(output, {}, (writer) => writer.addRecords('guides', records)),
  ]);
  const batches = gunzipSync(archive).toString().trim().split('\n').slice(1, -1);
  expect(batches.map((line) => JSON.parse(line).records.length)).toEqual([2, 2, 1]);
});
