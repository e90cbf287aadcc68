import { readdirSync } from 'node:fs';
import { Embedder } from '#knowledge';
import { LanguageModel } from '#rag';
import { loadSeedData, readSeedFiles } from '#seeding';
import type { Check } from './check.js';

export const seedFiles: Check = {
  name: 'Seed files',
  remedy: 'Correct the file or SEED_DIR; "kamerplanter seed --check" shows more.',
  async run({ seedDirs }) {
    const files = readSeedFiles(seedDirs);
    const { warnings } = await loadSeedData(files);
    return `${files.length} files, ${warnings.length} warnings`;
  },
};

export const guides: Check = {
  name: 'Guides',
  remedy: 'Make KNOWLEDGE_DIR name folders that this user can read.',
  run({ knowledgeDirs }) {
    const names = knowledgeDirs.flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }));
    return `${names.filter((name) => /\.ya?ml$/i.test(name)).length} files`;
  },
};

export const embeddingModel: Check = {
  name: 'Embedding model',
  async run(settings, log) {
    const embedder = new Embedder(settings, log);
    const space = await embedder.load().finally(() => embedder.beforeApplicationShutdown());
    return space
      ? `${settings.embeddingModel} gives ${space.dimension} dimensions`
      : 'not used, so search goes by keywords';
  },
};

export const languageModel: Check = {
  name: 'Language model',
  remedy: 'Check LLM_URL, LLM_MODEL and LLM_API_KEY, or unset LLM_PROVIDER.',
  async run(settings) {
    const model = LanguageModel.from(settings);
    await model?.generate({ system: 'Answer with one word.', user: 'Are you there?', maxTokens: 8 });
    return model ? `${model.name} answers` : 'not used, so answers are extractive';
  },
};
