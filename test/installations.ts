import { onTestFinished } from 'vitest';
import { startContext } from '#api';
import { Log, Settings } from '#config';
import { Reindexer } from '#knowledge';
import { Seeder } from '#seeding';
import { BUILT_IN } from '#storage';
import { backend, newInstallation } from './environment.js';

const originals = new Map();

async function seededOriginal(on) {
  const { env } = await newInstallation(on);
  await withContext(env, async (app) => {
    await app.get(Seeder).seedIfChanged();
    await app.get(Reindexer).runNow(BUILT_IN);
  });
  return env;
}

/** An installation that has the built-in master data and guides already, which spares a start most of its time. */
export async function seededInstallation(on = backend) {
  if (on === 'arangodb') return newInstallation(on);
  if (!originals.has(on)) originals.set(on, seededOriginal(on));
  return newInstallation(on, await originals.get(on));
}

/** The settings of an empty installation that is removed after the current test. */
export async function installationForTest(on?, extra = {}) {
  const installation = await newInstallation(on);
  onTestFinished(() => installation.remove());
  return { ...installation.env, ...extra };
}

/** Opens an installation as a command does: without seeding, jobs or a port. */
export async function withContext(env, work) {
  const settings = new Settings({ ...env, LOG_LEVEL: 'silent' }, 'command');
  const app = await startContext(settings, new Log(settings));
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
