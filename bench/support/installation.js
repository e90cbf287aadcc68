import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { packagePath } from '#config';

const START_ARGUMENTS = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'))
  .scripts.start.split(' ')
  .slice(1);
const UNLIMITED = '1000000000/minute';

async function onServer(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty installation. With `postgresUrl` it gets a database of its own on that server. */
export async function newInstallation(postgresUrl) {
  const folder = mkdtempSync(join(tmpdir(), 'kamerplanter-bench-'));
  const name = `kamerplanter_bench_${process.pid}_${Date.now()}`;
  if (postgresUrl) await onServer(postgresUrl, `CREATE DATABASE ${name}`);
  return {
    folder,
    env: {
      PORT: '0',
      DATA_DIR: folder,
      EMBEDDING_MODEL: 'none',
      JWT_SECRET_KEY: 'a-signing-key-for-benchmarks-0123456789',
      FERNET_KEY: 'YS1mZXJuZXQta2V5LWZvci10ZXN0cy1vbmx5LTAxMjM=',
      ACCESS_TOKEN_EXPIRE_MINUTES: '600',
      RATE_LIMIT_AUTH: UNLIMITED,
      RATE_LIMIT_API: UNLIMITED,
      RATE_LIMIT_ASK: UNLIMITED,
      ...(postgresUrl && { DATABASE_URL: new URL(`/${name}`, postgresUrl).href }),
    },
    async remove() {
      if (postgresUrl) await onServer(postgresUrl, `DROP DATABASE ${name} WITH (FORCE)`);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** The server as `npm start` runs it, logging to a file as it would in production. `wrapper` is a command that runs it. */
export async function launchServer(env, wrapper = []) {
  const logFile = join(env.DATA_DIR, 'server.log');
  const [program, ...parameters] = [...wrapper, process.execPath, ...START_ARGUMENTS];
  const child = spawn(program, parameters, {
    cwd: packagePath(),
    env: { ...process.env, ...env },
    stdio: ['ignore', openSync(logFile, 'w'), 'inherit'],
  });
  const exited = once(child, 'exit');
  while (child.exitCode === null && child.signalCode === null) {
    const url = /ready at ([^"]+)"/.exec(readFileSync(logFile, 'utf8'))?.[1];
    if (url) return { url, pid: child.pid, logFile, stop: () => (child.kill(), exited) };
    await sleep(10);
  }
  throw new Error('The server did not start.');
}
