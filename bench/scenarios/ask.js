// BENCH_INDEXED names a data folder whose vectors are complete, to spare the indexing on SQLite.
import { cpSync } from 'node:fs';
import { Embedder } from '#knowledge';
import { client } from '../support/client.js';
import { launchServer } from '../support/installation.js';
import { medianTimes } from '../support/measure.js';
import { addPlants, untilIndexed, withProduct } from '../support/product.js';

const { BENCH_INDEXED, BENCH_PLANTS = 100, BENCH_ROUNDS = 200 } = process.env;
const QUESTIONS = [
  'My lower leaves are turning yellow, what could be the cause?',
  'Wie oft muss ich meine Tomate im Sommer düngen?',
  'There are fine webs and tiny dots under the leaves.',
  'Der pH-Wert sinkt jeden Tag, woran liegt das?',
];
const question = (round) => QUESTIONS[round % QUESTIONS.length];

export default async function* ({ backend, install }) {
  const env = { ...(await install()), KAMERPLANTER_MODE: 'light', EMBEDDING_MODEL: '' };
  if (BENCH_INDEXED && backend === 'sqlite') cpSync(BENCH_INDEXED, env.DATA_DIR, { recursive: true });
  const server = await launchServer(env);
  try {
    const [call, garden] = [client(server.url), '/t/mein-garten'];
    await untilIndexed(call);
    const [plant] = await addPlants({ call, garden }, Number(BENCH_PLANTS));
    const ask = (round) => call('POST', `${garden}/assistant/ask`, { question: question(round), plant_key: plant.key });
    const [value, alone] = await withProduct(env, async (app) => {
      const embedder = app.get(Embedder);
      await embedder.load();
      return medianTimes([ask, (round) => embedder.embedQuestion(question(round))], Number(BENCH_ROUNDS));
    });
    const baseline = { work: 'embedding the question', value: alone };
    yield { work: 'extractive answer with plant context', value, unit: 'ms', baseline, atMost: 8 };
  } finally {
    await server.stop();
  }
}
