import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Queue from 'bull';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  Client,
  createDatabase,
  installationForTest,
  launch,
  launchServer,
  PASSWORD,
  postgresPrograms,
  redisProgram,
  SECRETS,
  signInAsAdmin,
  signUp,
  startPostgres,
  startRedis,
} from '#test';
import { startTei } from '../../apps/api/test/knowledge/tei-stub.js';

const GUIDE = `title: House rules
category: general
chunks:
  - { id: shed, title: The shed, content: The wheelbarrow is kept behind the blue shed. }
`;
const SEED = 'species: [{ scientific_name: Ocimum basilicum }, { scientific_name: Mentha spicata }]';

const logged = (processes, pattern) => processes.flatMap(({ stdout }) => stdout).filter((line) => pattern.test(line));

async function launchWorker(env) {
  const worker = launch('worker', env);
  await worker.waitFor(/worker is ready/);
  return worker;
}

/** Two servers and a worker, started together on an empty PostgreSQL and Redis of their own. */
async function startCluster(extra = {}) {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  onTestFinished(() => Promise.all([postgres.remove(), redis.stop()]));
  const env = await installationForTest('sqlite', {
    ...SECRETS,
    DATABASE_URL: await createDatabase(postgres.url),
    REDIS_URL: redis.url,
    RUN_JOBS: 'false',
    ...extra,
  });
  for (const [variable, text] of [
    ['SEED_DIR', SEED],
    ['KNOWLEDGE_DIR', GUIDE.replace('wheelbarrow', 'ladder')],
  ]) {
    mkdirSync((env[variable] = join(env.DATA_DIR, variable)));
    writeFileSync(join(env[variable], 'only.yaml'), text);
  }
  const [a, b, worker] = await Promise.all([launchServer(env), launchServer(env), launchWorker(env)]);
  return { a, b, worker, postgres, redis, env };
}

describe.skipIf(!postgresPrograms || !redisProgram)('two servers and a worker', { timeout: 180_000 }, () => {
  it('seed once, and share limits, lockouts, revocations, guides and schedules', async () => {
    const { a, b, worker, redis } = await startCluster();
    const either = (turn, token?) => new Client(turn % 2 ? a : b, token);
    const statuses = async (count, send) =>
      (await Promise.all(Array.from({ length: count }, (_, turn) => send(turn))))
        .map(({ status }) => status)
        .sort((one, other) => one - other);
    const { email, api, garden, tenant } = await signUp(a);

    expect(logged([a, b, worker], /Seeded species: 2 created/)).toHaveLength(1);
    expect((await either(0, api.token).read('/species')).total).toBe(2);

    const { api_key } = await garden.create('/service-accounts', { display_name: 'Grafana', rate_limit_rpm: 4 });
    expect(await statuses(6, (turn) => either(turn, api_key).get('/users/me'))).toEqual([200, 200, 200, 200, 429, 429]);

    await garden.create('/knowledge/guides', GUIDE);
    const found = async () =>
      (await either(0, api.token).in(tenant.slug).read('/knowledge/search?q=wheelbarrow')).results[0]?.source_type;
    await expect.poll(found).toBe('custom_guide');

    const { key, raw_key } = await api.create('/auth/api-keys', { label: 'Script' });
    expect((await either(0, raw_key).get('/users/me')).status).toBe(200);
    await api.delete(`/auth/api-keys/${key}`);
    expect((await either(0, raw_key).get('/users/me')).status).toBe(401);

    const guesses = await statuses(8, (turn) =>
      either(turn).post('/auth/login', { email, password: `wrong guess ${turn}` }),
    );
    expect(guesses).toEqual([401, 401, 401, 401, 401, 423, 423, 423]);

    const queue = new Queue('kamerplanter', redis.url);
    const schedules = (await queue.getRepeatableJobs().finally(() => queue.close())).map(
      ({ name, cron }) => `${name} ${cron}`,
    );
    expect(schedules.filter((schedule) => schedule.endsWith('0 3 * * 0'))).toHaveLength(1);
    expect(await Promise.all([a.stop(), b.stop(), worker.stop()])).toEqual([0, 0, 0]);
  });

  it('go on without Redis, and recover from a restart of PostgreSQL', async () => {
    const { a, worker, postgres, redis } = await startCluster({ RATE_LIMIT_AUTH: '4/minute' });
    const { email, garden } = await signUp(a);
    const statusOf = async (reply) => (await reply).status;
    const reindexed = async () => {
      const { job_id } = await garden.create('/knowledge/reindex');
      const statusOfJob = async () => (await garden.read(`/knowledge/reindex/${job_id}`)).status;
      // A lease that was stored just as the database went away takes half a minute to run out.
      await expect.poll(statusOfJob, { timeout: 60_000 }).toBe('completed');
    };

    await redis.stop();
    const logins = [];
    while (logins.length < 5)
      logins.push(await statusOf(new Client(a).post('/auth/login', { email, password: PASSWORD })));
    expect([logins[0], logins[4]]).toEqual([200, 429]);
    expect(await statusOf(garden.post('/plants', { plant_name: 'Basil' }))).toBe(201);
    expect((await garden.post('/knowledge/reindex')).body.error_code).toBe('SERVICE_UNAVAILABLE');
    await redis.start();
    await Promise.all([a.waitFor(/Redis is back/), worker.waitFor(/Redis is back/)]);
    await reindexed();

    await postgres.stop();
    expect((await garden.get('/plants')).body.error_code).toBe('SERVICE_UNAVAILABLE');
    expect(await new Client(a).get('/health/ready')).toMatchObject({
      status: 503,
      body: { status: 'not_ready', database: false },
    });
    expect(await statusOf(new Client(a).get('/health/live'))).toBe(200);
    await postgres.start();
    await expect.poll(() => statusOf(new Client(a).get('/health/ready'))).toBe(200);
    expect(await garden.read('/plants')).toHaveLength(1);
    await reindexed();
  });

  it('finish a re-index whose worker was killed', async () => {
    const tei = await startTei();
    const { a, worker, env } = await startCluster({ EMBEDDING_MODEL: 'stub', EMBEDDING_URL: tei.url });
    const admin = await signInAsAdmin(a);
    await expect.poll(() => admin.read('/knowledge/status')).toMatchObject({ state: 'ready', mode: 'hybrid' });

    writeFileSync(join(env.KNOWLEDGE_DIR, 'new.yaml'), GUIDE);
    // The worker dies just as it asks for the new guide's vector.
    tei.requests = { push: ({ inputs }) => inputs.join().includes('wheelbarrow') && worker.child.kill('SIGKILL') };
    const { job_id } = await admin.create('/admin/knowledge/reindex');
    expect(await worker.exited).toBe('SIGKILL');
    expect((await admin.read('/knowledge/search?q=ladder')).total).toBeGreaterThan(0);

    await launchWorker(env);
    await expect.poll(async () => (await admin.read(`/admin/knowledge/reindex/${job_id}`)).status).toBe('completed');
    expect(await admin.read('/knowledge/status')).toMatchObject({ mode: 'hybrid' });
    expect((await admin.read('/knowledge/search?q=wheelbarrow')).results[0].source_key).toBe('general/new#shed');
  });
});
