// BENCH_READINGS sets the size of the large garden. The small one has a tenth of it, and the import a fifth.
import { setTimeout as sleep } from 'node:timers/promises';
import { bareInserts } from '../support/bare-inserts.js';
import { signIn } from '../support/client.js';
import { launchServer } from '../support/installation.js';
import { median, medianTimes, milliseconds, percentile, residentMb } from '../support/measure.js';

const LARGE = Number(process.env.BENCH_READINGS ?? 5_000_000);
const BATCH = 5000;
const INGEST_ROUNDS = 21;
const YEAR_MS = 365 * 86_400_000;
const METRICS = { temperature: 22, humidity: 60, co2: 600, ec: 1.5, ph: 6 };
const NOW = Date.now();

const count = (number) => number.toLocaleString('en');

/** `size` readings of five sensors, spread evenly over the past year. */
function* batchesOf(size, sensorKeys) {
  const typical = Object.values(METRICS);
  for (let first = 0; first < size; first += BATCH) {
    yield Array.from({ length: Math.min(BATCH, size - first) }, (_, offset) => {
      const at = first + offset;
      return {
        sensor_key: sensorKeys[at % typical.length],
        value: Math.round(typical[at % typical.length] * (100 + 10 * Math.sin(at))) / 100,
        time: new Date(NOW - YEAR_MS + ((at + 1) / size) * YEAR_MS).toISOString(),
      };
    });
  }
}

async function newGarden(server) {
  const { call, garden, token } = await signIn(server.url);
  const site = await call('POST', `${garden}/sites`, { name: 'Bench' });
  const tent = await call('POST', `${garden}/locations`, { name: 'Tent', site_key: site.key, area_m2: 1 });
  const { items } = await call('GET', '/species?q=basil');
  const plant = await call('POST', `${garden}/plants`, {
    plant_name: 'Basil',
    species_key: items[0]?.key,
    location_key: tent.key,
  });
  const sensorKeys = [];
  for (const name of Object.keys(METRICS)) {
    sensorKeys.push((await call('POST', `${garden}/locations/${tent.key}/sensors`, { name, metric_type: name })).key);
  }
  const post = async (path, body) => {
    const headers = { authorization: `Bearer ${token}` };
    const response = await fetch(`${server.url}/api/v1${garden}${path}`, { method: 'POST', headers, body });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  const year = `plant_key=${plant.key}&metric=temperature&resolution=daily&from=${NOW - YEAR_MS}`;
  return {
    plant,
    sensorKeys,
    post,
    status: () => call('GET', `${garden}/plants/${plant.key}/status`),
    chart: () => call('GET', `${garden}/observations/?${year}`),
  };
}

/** Fills a garden. Its first batches also go into a bare table that is as durable, taking turns. */
async function fill({ post, sensorKeys, env }, size) {
  const bare = await bareInserts(env);
  const times = { pushed: [], bare: [] };
  for (const readings of batchesOf(size, sensorKeys)) {
    const body = Buffer.from(JSON.stringify({ readings }));
    const pushed = await milliseconds(() => post('/observations/', body));
    if (times.pushed.length === INGEST_ROUNDS) continue;
    times.pushed.push(pushed);
    times.bare.push(await milliseconds(() => bare.insert(readings)));
  }
  await bare.close();
  const rate = (durations) => (BATCH / median(durations)) * 1000;
  return {
    work: `Push readings in batches of ${count(BATCH)}`,
    value: rate(times.pushed),
    unit: 'readings/s',
    baseline: { work: 'bare prepared inserts', value: rate(times.bare) },
    atLeast: 0.333,
  };
}

function* csvOf(rows) {
  yield 'time,soil moisture (%)\n';
  for (const batch of batchesOf(rows, []))
    yield batch.map(({ time }, at) => `${time},${40 + (at % 200) / 10}\n`).join('');
}

async function* importFigures(server, { post, status, plant }, rows) {
  // Written beforehand, or the writing would hold up this process's own requests.
  const file = Buffer.from([...csvOf(rows)].join(''));
  const before = residentMb(server.pid);
  let [peak, running] = [before, true];
  const waits = [];
  const upload = post(`/observations/import?plant_key=${plant.key}`, file).finally(() => (running = false));
  const watching = async () => {
    while (running) {
      waits.push(await milliseconds(status));
      peak = Math.max(peak, residentMb(server.pid));
      await sleep(50);
    }
  };
  const duration = await milliseconds(() => Promise.all([upload, watching()]));
  if ((await upload).inserted !== rows) throw new Error('The import lost rows.');
  yield { work: `Import ${count(rows)} rows`, value: duration / 1000, unit: 's' };
  yield { work: 'Memory that the import adds', value: peak - before, unit: 'MB', atMost: 150 };
  yield { work: "Slowest plant's status during the import", value: percentile(waits, 1), unit: 'ms', atMost: 500 };
}

export default async function* readings({ install }) {
  const servers = [];
  const start = async () => {
    const env = await install();
    servers.push(await launchServer(env));
    return { ...(await newGarden(servers.at(-1))), env };
  };
  try {
    const [small, large] = [await start(), await start()];
    await fill(small, LARGE / 10);
    yield await fill(large, LARGE);
    for (const [name, work] of Object.entries({ status: "A plant's status", chart: "A year's daily chart" })) {
      const [value, baseline] = await medianTimes([large[name], small[name]], 101);
      yield {
        work: `${work}, ${count(LARGE)} readings`,
        value,
        unit: 'ms',
        baseline: { work: `${count(LARGE / 10)} readings`, value: baseline },
        atMost: 1.5,
      };
    }
    // A fresh process, since one that has grown already would hide what the import needs.
    const importing = await start();
    yield* importFigures(servers.at(-1), importing, LARGE / 5);
  } finally {
    for (const server of servers) await server.stop();
  }
}
