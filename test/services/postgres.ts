import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './ports.js';

/** The folder with `initdb` and `pg_ctl` of a PostgreSQL that has pgvector. */
export const postgresPrograms = process.env.TEST_POSTGRES_BIN;

async function run(program, ...parameters) {
  const command = [join(postgresPrograms, program), ...parameters];
  // PostgreSQL refuses to run as root.
  const [file, ...rest] = process.getuid?.() === 0 ? ['runuser', '-u', 'nobody', '--', ...command] : command;
  await promisify(execFile)(file, rest, { cwd: tmpdir() });
}

/** A PostgreSQL server of the test's own. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'kamerplanter-pg-'));
  chmodSync(folder, 0o777);
  const data = join(folder, 'data');
  const port = await freePort();
  const options = `-p ${port} -k ${folder} -c listen_addresses=127.0.0.1 -c max_connections=200 -c fsync=off -c full_page_writes=off -c autovacuum=off -c jit=off`;
  const start = () => run('pg_ctl', 'start', '-w', '-D', data, '-l', join(folder, 'log'), '-o', options);
  const stop = (mode = 'fast') => run('pg_ctl', 'stop', '-w', '-D', data, '-m', mode);
  await run('initdb', '-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync');
  await start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}`,
    start,
    stop,
    async remove() {
      await stop('immediate').catch(() => undefined);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export const newDatabaseName = () => `kamerplanter_test_${randomBytes(6).toString('hex')}`;

/** Gives the URL of a new database on that server: empty, or a copy of the one at `originalUrl`. */
export async function createDatabase(serverUrl, originalUrl?) {
  const template = originalUrl ? new URL(originalUrl).pathname.slice(1) : 'template1';
  const name = newDatabaseName();
  const client = new pg.Client(`${serverUrl}/postgres`);
  await client.connect();
  await client.query(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY FILE_COPY`).finally(() => client.end());
  return `${serverUrl}/${name}`;
}
