// Trains the assistant's classifiers. The examples' vectors are kept between runs, since they take minutes to compute.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { startContext } from '#api';
import { Log, Settings } from '#config';
import { Embedder, Reindexer } from '#knowledge';
import { Trainer } from '#rag';
import { Seeder } from '#seeding';
import { BUILT_IN } from '#storage';

const DATA_DIR = 'node_modules/.cache/training';
const CACHE = `${DATA_DIR}/vectors`;
const { MODEL_CACHE_DIR, HF_ENDPOINT } = process.env;
const settingsWith = (env) =>
  new Settings({ DATA_DIR, MODEL_CACHE_DIR, HF_ENDPOINT, LOG_LEVEL: 'warn', ...env }, 'command');

mkdirSync(DATA_DIR, { recursive: true });
const [withModel, withoutModel] = [settingsWith({}), settingsWith({ EMBEDDING_MODEL: 'none' })];
const app = await startContext(withoutModel, new Log(withoutModel));
const embedder = new Embedder(withModel, new Log(withModel));
const vectors = existsSync(CACHE) ? deserialize(readFileSync(CACHE)) : new Map();
try {
  await app.get(Seeder).seedIfChanged();
  await app.get(Reindexer).runNow(BUILT_IN);
  const space = await embedder.load();
  await app.get(Trainer).run(async (texts) => {
    const missing = [...new Set(texts)].filter((text) => !vectors.has(text));
    (await embedder.embedWrittenQuestions(missing, space)).forEach((vector, at) =>
      vectors.set(missing[at], vector.slice()),
    );
    writeFileSync(CACHE, serialize(vectors));
    return texts.map((text) => vectors.get(text));
  });
} finally {
  embedder.beforeApplicationShutdown();
  await app.close();
}
