import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startServer } from '#api';
import { Log, Settings } from '#config';
import { Client } from './client.js';
import { newInstallation } from './environment.js';
import { seededInstallation } from './installations.js';

/** The real application, in this process, on a loopback port. */
export class TestServer {
  url;
  env;
  nest;
  /** Every log line so far, parsed. */
  logs = [];
  anonymous = new Client(this);
  private installation;

  /** `env` is laid over the settings of the last start. The data stays from one start to the next. */
  async start(env = {}) {
    const hasOwnData = 'SEED_DIR' in env || 'KNOWLEDGE_DIR' in env;
    this.installation ??= await (hasOwnData ? newInstallation() : seededInstallation());
    this.env = { ...this.installation.env, ...this.env, ...env };
    const settings = new Settings(this.env, 'api');
    this.nest = await startServer(settings, new Log(settings, { write: (line) => this.record(JSON.parse(line)) }));
    this.url = settings.localUrl;
    return this;
  }

  async stop() {
    await this.nest?.close();
    this.nest = undefined;
  }

  async restart(env = {}) {
    await this.stop();
    return this.start(env);
  }

  async remove() {
    await this.stop();
    await this.installation?.remove();
  }

  private record(line) {
    this.logs.push(line);
    if (line.level === 'error') console.error(line);
  }
}

/** One server for all tests of a file or a `describe`. `env` may be a function, which runs just before the start. */
export function useServer(env = {}) {
  const server = new TestServer();
  beforeAll(async () => {
    await server.start(typeof env === 'function' ? await env() : env);
  });
  afterAll(() => server.remove());
  return server;
}

/** A server for the current test alone. */
export function serverForTest(env = {}) {
  const server = new TestServer();
  onTestFinished(() => server.remove());
  return server.start(env);
}
