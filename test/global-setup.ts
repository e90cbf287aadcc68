import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresPrograms, startPostgres } from './services/postgres.js';
import { findProgram, kubernetesTools } from './services/programs.js';
import { redisProgram } from './services/redis.js';

const MODEL = 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2';
const modelCache =
  process.env.MODEL_CACHE_DIR ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kamerplanter', 'models');

async function modelIsAvailable() {
  if (!existsSync('node_modules/@huggingface/transformers')) return false;
  if (existsSync(join(modelCache, MODEL, 'onnx'))) return true;
  const url = `https://huggingface.co/${MODEL}/resolve/main/config.json`;
  return fetch(url, { signal: AbortSignal.timeout(15_000) }).then(
    (response) => response.ok,
    () => false,
  );
}

/** Finds what this machine offers, and at the end names each suite that had to be left out. */
export default async function setup(project) {
  const browser = process.env.TEST_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
  const model = await modelIsAvailable();
  const postgres = postgresPrograms ? await startPostgres() : undefined;
  const scratch = mkdtempSync(join(tmpdir(), 'kamerplanter-test-'));
  project.provide('scratch', scratch);
  project.provide('postgresUrl', postgres?.url);
  project.provide('chromium', browser);
  project.provide('modelCache', model ? modelCache : undefined);

  const missing = [
    !postgres && 'PostgreSQL server: set TEST_POSTGRES_BIN to the programs of a PostgreSQL with pgvector',
    !redisProgram && 'Redis: put redis-server on the PATH',
    !browser && 'browser: put chromium on the PATH, or set TEST_CHROMIUM',
    !kubernetesTools && 'Kubernetes manifests: put kubectl and kubernetes-validate (from PyPI) on the PATH',
    !model && 'embedding model: allow a download from huggingface.co',
  ].filter(Boolean);

  return async () => {
    await postgres?.remove();
    rmSync(scratch, { recursive: true, force: true });
    // A run against ArangoDB has its own, narrower purpose.
    if (process.env.CI === 'true' && !process.env.ARANGODB_URL && missing.length > 0) process.exitCode = 1;
    if (!process.env.ARANGODB_URL) missing.push('live ArangoDB: set ARANGODB_URL');
    if (!process.env.TEST_LLM_URL) missing.push('live language model: set TEST_LLM_URL');
    if (process.env.CI !== 'true') missing.push('installing the package from its tarball: set CI=true');
    for (const suite of missing) console.log(`Left out, ${suite}.`);
  };
}
