import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, inject, it, onTestFinished } from 'vitest';
import { Client, launchServer, newInstallation, runCommand } from '#test';
import { GuideFolder, GUIDES, keysFor, untilStatus } from './guide-files.js';

const MODEL = 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2';
const READY = { state: 'ready', mode: 'hybrid' };
const PATIENCE_MS = 240_000;
/** It shares no word with any guide. */
const BY_MEANING = 'carbon dioxide';

async function settings() {
  const [folder, noSeed, installation] = [new GuideFolder(GUIDES), new GuideFolder(), await newInstallation()];
  onTestFinished(async () => {
    for (const each of [folder, noSeed, installation]) await each.remove();
  });
  return {
    ...installation.env,
    KAMERPLANTER_MODE: 'light',
    KNOWLEDGE_DIR: folder.path,
    SEED_DIR: noSeed.path,
    EMBEDDING_MODEL: MODEL,
  };
}

/** A hub on loopback that serves the cached model. */
async function startMirror() {
  const server = createServer(({ url }, response) => {
    const file = join(inject('modelCache'), url.replace('/resolve/main', ''));
    if (existsSync(file)) createReadStream(file).pipe(response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

describe.skipIf(!inject('modelCache'))('the default model', { timeout: PATIENCE_MS }, () => {
  it('indexes by command, finds by meaning, and is started again when its process dies', async () => {
    const env = await settings();
    const { code, stdout, stderr } = await runCommand(env, 'reindex');
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^3 files, 5 chunks, 5 embedded, 0 removed, in \d+ ms$/)]);
    expect(stderr).toContain(`[${'#'.repeat(30)}] 5/5`);

    const server = await launchServer(env);
    const api = new Client(server);
    await untilStatus(api, READY, PATIENCE_MS);
    expect((await keysFor(api, BY_MEANING))[0]).toBe('zelt/luft#co2');

    process.kill(Number(execFileSync('pgrep', ['-P', String(server.child.pid)], { encoding: 'utf8' })), 'SIGKILL');
    await server.waitFor(/its process ended with SIGKILL/);
    expect((await keysFor(api, 'yellow leaves'))[0]).toBe('diagnostics/leaves.en#nitrogen');
    await untilStatus(api, READY, PATIENCE_MS);
    expect(await server.stop()).toBe(0);
  });

  it('is downloaded again when its file was cut short', async () => {
    const env = await settings();
    const cache = join(env.DATA_DIR, 'models');
    mkdirSync(join(cache, MODEL, 'onnx'), { recursive: true });
    const [start] = await createReadStream(join(inject('modelCache'), MODEL, 'onnx/model_quint8_avx2.onnx'), {
      end: 9999,
    }).toArray();
    writeFileSync(join(cache, MODEL, 'onnx/model_quint8_avx2.onnx'), start);
    const api = new Client(await launchServer({ ...env, MODEL_CACHE_DIR: cache, HF_ENDPOINT: await startMirror() }));
    await untilStatus(api, READY, PATIENCE_MS);
    expect((await keysFor(api, BY_MEANING))[0]).toBe('zelt/luft#co2');
  });
});
