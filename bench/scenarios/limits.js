// Input beyond each limit, sent to a server whose memory is capped. The times include sending it over loopback.
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { signIn } from '../support/client.js';
import { launchServer } from '../support/installation.js';
import { milliseconds } from '../support/measure.js';
import { addPlants, untilIndexed } from '../support/product.js';

const CAP_MB = 512;
const MIB = 1024 * 1024;
const CAPPED = ['sh', '-c', `ulimit -d ${CAP_MB * 1024} && exec "$@"`, 'sh'];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (levels) => '{"a":'.repeat(levels) + '1' + '}'.repeat(levels);

/** A body without end, whose length no header gives away. */
function* endless(start, piece) {
  yield start;
  for (const bytes = Buffer.from(piece.repeat(Math.ceil(65_536 / piece.length))); ;) yield bytes;
}

async function gigapixelPng() {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'green' } })
    .png()
    .toBuffer();
  for (const offset of [16, 20]) png.writeUInt32BE(40_000, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

/** Within the limits of bytes and pixels, but an interlaced picture has to be decoded whole. */
const interlacedPng = () =>
  sharp({ create: { width: 9800, height: 6600, channels: 4, background: 'green' } })
    .toColourspace('rgb16')
    .png({ progressive: true, compressionLevel: 1 })
    .toBuffer();

/** @returns {Promise<Record<string, [path: string, body: unknown, headers?: object]>>} */
async function excesses(plant) {
  const csv = `/observations/import?plant_key=${plant.key}`;
  const readings = (count) => times(count, () => ({ plant_key: plant.key, metric: 'ph', value: 6 }));
  const laughs = times(30, (at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`).join('\n');
  const json = JSON.stringify;
  return {
    '64 KiB of headers': ['/plants', '{}', { 'x-padding': 'a'.repeat(65_536) }],
    'JSON without end': ['/plants', endless('{"plant_name":"', 'a')],
    'a million nested lists': ['/plants', '['.repeat(1e6) + ']'.repeat(1e6)],
    'a name of a million characters': ['/plants', json({ plant_name: 'a'.repeat(1e6) })],
    'a name of a million accents': [
      '/plants',
      json({ plant_name: `a${'\u0301'.repeat(5e5)}${'\u0316'.repeat(5e5)}`.padEnd(1e6 + 300, 'a') }),
    ],
    'a free-form object of 300,000 levels': [
      `/plants/${plant.key}/diary`,
      `{"entry_type":"note","text":"a","measurements":${nested(300_000)}}`,
    ],
    'a list of 400,000 keys': ['/watering-logs', json({ volume_liters: 1, plant_keys: times(400_000, () => 'a') })],
    '40,000 readings': ['/observations', json(readings(40_000))],
    'a million empty readings': ['/observations', json(times(1e6, () => ({})))],
    'a photo without end': ['/photos', endless('', 'a')],
    'a photo of 1,600 megapixels': ['/photos', await gigapixelPng()],
    'a photo that takes 500 MB to decode': ['/photos', await interlacedPng()],
    'a CSV file of 1 GiB': [csv, endless('time,ph\n', '2025-01-01,6\n'), { 'content-length': 1024 * MIB }],
    'a CSV row of 50 MiB': [csv, `time,ph\n2025-01-01,${'6'.repeat(50 * MIB)}`],
    'a CSV row of 50 million empty cells': [csv, `time,ph\n2025-01-01,6\n${','.repeat(5e7)}`],
    'a CSV file of a million sensors': [
      '/observations/import',
      `entity_id,state,last_changed\n${times(1e6, (at) => `sensor.ph_${at},6,2025-01-01\n`).join('')}`,
    ],
    'a CSV file of 100,000 columns': [csv, `time${',ph'.repeat(1e5)}\n2025-01-01${',6'.repeat(1e5)}\n`],
    'a guide without end': ['/knowledge/guides', endless('chunks:\n', '  - content: a\n')],
    'a guide of 500,000 levels': ['/knowledge/guides', `chunks: ${'['.repeat(5e5)}${']'.repeat(5e5)}`],
    'a guide of 60,000 chunks': ['/knowledge/guides', `chunks:\n${'  - content: a\n'.repeat(60_000)}`],
    'a guide of aliases within aliases': ['/knowledge/guides', `a0: &a0 [a]\n${laughs}\nchunks: *a30`],
    'a guide of 500,000 errors': ['/knowledge/guides', `title: "${'\\q'.repeat(5e5)}"`],
    'a guide of 140,000 stray brackets': ['/knowledge/guides', ']'.repeat(140_000)],
    'a guide of 22,500 aliases': [
      '/knowledge/guides',
      times(25, (at) => `a${at}: &a${at} a\nb${at}: [${`*a${at},`.repeat(900)}]`).join('\n'),
    ],
    'a question of a million characters': ['/assistant/ask', json({ question: 'Why? '.repeat(2e5) })],
    'a task that recurs each second': ['/tasks', json({ name: 'Water', recurrence_rule: 'FREQ=SECONDLY' })],
  };
}

/** The reply's status. Unlike `fetch`, this listens for it while the body is still going out. */
function post(url, body, headers) {
  return new Promise((resolve, reject) => {
    const sending = request(url, { method: 'POST', headers, agent: false }, ({ statusCode }) => {
      resolve(statusCode);
      sending.destroy();
    }).on('error', reject);
    if (body.next) Readable.from(body).pipe(sending);
    else sending.end(body);
  });
}

export default async function* ({ install }) {
  const server = await launchServer(await install(), CAPPED);
  try {
    const account = await signIn(server.url);
    const [plant] = await addPlants(account, 1);
    await untilIndexed(account.call);
    for (const [name, [path, body, headers]] of Object.entries(await excesses(plant))) {
      const signed = { authorization: `Bearer ${account.token}`, connection: 'keep-alive', ...headers };
      let status;
      const value = await milliseconds(async () => {
        status = await post(`${server.url}/api/v1${account.garden}${path}`, body, signed);
      });
      if (![413, 422, 431].includes(status)) throw new Error(`${name} got ${status}.`);
      yield { work: `refusing ${name} (${status}), within ${CAP_MB} MiB`, value, unit: 'ms', atMost: 1000 };
    }
    await account.call('GET', `${account.garden}/plants`);
  } finally {
    await server.stop();
  }
}
