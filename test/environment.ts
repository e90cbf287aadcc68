import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { ADMIN } from './accounts.js';
import { scratchArangoDatabase } from './services/arangodb.js';
import { createDatabase } from './services/postgres.js';

export const backend = process.env.TEST_BACKEND ?? 'sqlite';

export const SECRETS = {
  JWT_SECRET_KEY: 'a-signing-key-for-tests-only-0123456789',
  FERNET_KEY: 'YS1mZXJuZXQta2V5LWZvci10ZXN0cy1vbmx5LTAxMjM=',
};

/**
 * Settings for an installation of its own: no model, and no rate limit in the way. Its database is empty, or a copy of
 * that of the installation whose settings are `original`.
 */
export async function newInstallation(on = backend, original?) {
  const folder = mkdtempSync(join(inject('scratch'), 'data-'));
  if (original) cpSync(original.DATA_DIR, folder, { recursive: true, filter: (path) => !/-(key|secret)$/.test(path) });
  const arango = on === 'arangodb' ? scratchArangoDatabase() : undefined;
  return {
    env: {
      PORT: '0',
      DATA_DIR: folder,
      EMBEDDING_MODEL: 'none',
      MODEL_CACHE_DIR: inject('modelCache'),
      RATE_LIMIT_AUTH: '100000/minute',
      RATE_LIMIT_API: '100000/minute',
      RATE_LIMIT_ASK: '100000/minute',
      ADMIN_EMAIL: ADMIN.email,
      ADMIN_PASSWORD: ADMIN.password,
      ...(on !== 'sqlite' && SECRETS),
      ...(on === 'postgres' && { DATABASE_URL: await createDatabase(inject('postgresUrl'), original?.DATABASE_URL) }),
      ...(arango && { ARANGODB_URL: arango.url }),
    },
    async remove() {
      await arango?.drop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
