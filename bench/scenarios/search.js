// BENCH_GUIDES sets how many built-in guide files are indexed (all by default), BENCH_CHUNKS the size of the large index.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath, Settings } from '#config';
import { openSqlDatabase, sql } from '#storage';
import { questionsOf, windowsOf } from '../../dist/libs/knowledge/src/embedding/windows.js';
import { client } from '../support/client.js';
import { launchServer } from '../support/installation.js';
import { medianTimes, milliseconds, percentile, residentMb } from '../support/measure.js';

const { BENCH_GUIDES = Infinity, BENCH_CHUNKS = 5000 } = process.env;
const QUESTIONS = [
  'My lower leaves are turning yellow, what could be the cause?',
  'Wie oft muss ich meine Monstera im Winter gießen?',
  'There are fine webs and tiny dots under the leaves of my cucumber.',
  'Der pH-Wert in meinem Tank steigt jeden Tag, woran liegt das?',
];
const question = (round) => QUESTIONS[round % QUESTIONS.length];

/** The model by itself, with no server, index or database around it. */
async function startModel(env) {
  const { embeddingModel: model, modelCacheDir: cacheDir } = new Settings({ ...process.env, ...env }, 'command');
  const program = packagePath('dist/libs/knowledge/src/embedding/model-process.js');
  const child = fork(program, [JSON.stringify({ model, cacheDir })], { serialization: 'advanced' });
  let reply;
  do [reply] = await once(child, 'message');
  while (reply.type === 'download');
  if (reply.type === 'failure') throw new Error(reply.reason);
  return { embed: (text) => (child.send(text), once(child, 'message')), stop: () => child.kill() };
}

function copyGuides(to) {
  const files = readdirSync(packagePath('knowledge'), { recursive: true }).filter((name) => name.endsWith('.yaml'));
  for (const file of files.sort((a, b) => a.localeCompare(b)).slice(0, Number(BENCH_GUIDES)))
    cpSync(packagePath('knowledge', file), join(to, basename(file)));
}

/** The latencies of plain requests until the index is ready. */
async function latenciesWhileIndexing(call) {
  const times = [];
  for (let status; status?.state !== 'ready'; await sleep(100)) {
    times.push(await milliseconds(async () => (status = await call('GET', '/knowledge/status'))));
    if (status.state === 'degraded') throw new Error(status.message);
  }
  return times;
}

async function reindex(call) {
  const { job_id } = await call('POST', '/admin/knowledge/reindex');
  await latenciesWhileIndexing(call);
  return (await call('GET', `/admin/knowledge/reindex/${job_id}`)).summary;
}

/** Adds guides whose chunks repeat the indexed ones. Their vectors are shared, but each chunk is scanned by itself. */
function padGuides(folder, passages) {
  for (let count = passages.length; count < BENCH_CHUNKS; count += passages.length) {
    for (const language of ['en', 'de']) {
      const some = passages.slice(0, BENCH_CHUNKS - count).filter((passage) => passage.language === language);
      const guide = { language, chunks: some.map(({ title, content }) => ({ title, content })) };
      if (some.length > 0) writeFileSync(join(folder, `copy-${count}-${language}.yaml`), JSON.stringify(guide));
    }
  }
}

async function searchFigure(work, call, model, atMost) {
  const search = (round) => call('GET', `/knowledge/search?q=${encodeURIComponent(question(round))}`);
  const [value, alone] = await medianTimes([search, (round) => model.embed(question(round))], 200);
  return { work, value, unit: 'ms', baseline: { work: 'embedding the question', value: alone }, atMost };
}

export default async function* ({ install }) {
  const base = await install();
  const [guides, noSeed] = ['guides', 'no-seed'].map((name) => join(base.DATA_DIR, name));
  mkdirSync(noSeed);
  copyGuides(guides);
  const env = { ...base, KAMERPLANTER_MODE: 'light', KNOWLEDGE_DIR: guides, SEED_DIR: noSeed, EMBEDDING_MODEL: '' };
  const model = await startModel(env);
  const server = await launchServer(env);
  const call = client(server.url);
  try {
    const latencies = await latenciesWhileIndexing(call);
    yield {
      work: 'request while indexing, 99th percentile',
      value: percentile(latencies, 0.99),
      unit: 'ms',
      atMost: 100,
    };

    const database = await openSqlDatabase(new Settings(env, 'command'));
    const passages = (await database.all(sql`SELECT body FROM knowledge_chunks`)).map(({ body }) => JSON.parse(body));
    await database.close();
    const alone = await milliseconds(async () => {
      for (const text of [...passages.flatMap(windowsOf), ...passages.flatMap(questionsOf)]) await model.embed(text);
    });
    const rate = (ms) => (passages.length * 1000) / ms;
    const { duration_ms } = JSON.parse(
      /^.*knowledge base is indexed.*$/m.exec(readFileSync(server.logFile, 'utf8'))[0],
    );
    const baseline = { work: 'the model alone', value: rate(alone) };
    yield { work: 'full indexing', value: rate(duration_ms), unit: 'chunks/s', baseline, atLeast: 0.85 };

    yield await searchFigure(`search in ${passages.length} chunks`, call, model, 2);
    yield { work: 're-index, nothing changed', value: (await reindex(call)).duration_ms, unit: 'ms', atMost: 200 };
    yield { work: 'memory with the model', value: residentMb(server.pid), unit: 'MB', atMost: 850 };

    padGuides(guides, passages);
    yield await searchFigure(`search in ${(await reindex(call)).chunks} chunks`, call, model, 3);
  } finally {
    model.stop();
    await server.stop();
  }
}
