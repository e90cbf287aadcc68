import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { BackupService, RestoreService } from '#backup';
import { DocumentStore, scanTable, Schema, SqlDatabase } from '#storage';
import {
  backend,
  Client,
  installationForTest,
  runCommand,
  SECRETS,
  serverForTest,
  signIn,
  signInAsAdmin,
  signUp,
  withContext,
} from '#test';

const SAMPLE_CELLS = {
  text: 'Süß 🌱 "\n',
  integer: 1_800_000_000_000,
  real: 0.1 + 0.2,
  blob: Buffer.from([0, 10, 255]),
};

const kept = (app) => ({
  collections: app.get(Schema).collections.filter(({ transient }) => !transient),
  tables: app.get(Schema).tables.filter(({ derived }) => !derived),
});

/** Something in every collection and table that is declared, now or in future. */
async function fillEverything(app) {
  const { collections, tables } = kept(app);
  const [store, database] = [app.get(DocumentStore), app.get(SqlDatabase)];
  const record = ({ ends }) => ({
    sample: { list: [1.5, null, SAMPLE_CELLS.text] },
    ...(ends && { from_key: 'a', to_key: 'b' }),
  });
  await store.commit(collections.map((collection) => store.seenBy('t1', collection).insert(record(collection))));
  const row = ({ columns, primaryKey }, index) => ({
    ...Object.fromEntries(Object.entries(columns).map(([name, type]) => [name, SAMPLE_CELLS[type]])),
    [primaryKey.at(-1)]: columns[primaryKey.at(-1)] === 'text' ? String(index) : index,
  });
  const rows = (table) => Array.from({ length: table.name === 'readings' ? 2500 : 5 }, (_, index) => row(table, index));
  await database.atomic(tables.map((table) => database.insertion(table, rows(table))));
}

async function contents(app) {
  const { collections, tables } = kept(app);
  const all = {};
  const collect = async (name, items) => {
    all[name] = [];
    for await (const item of items) all[name].push(...[item].flat());
  };
  for (const collection of collections) await collect(collection.name, app.get(DocumentStore).scan(collection));
  for (const table of tables) await collect(table.name, scanTable(app.get(SqlDatabase), table));
  return all;
}

async function backupOfEverything(on) {
  const env = await installationForTest(on, SECRETS);
  const file = join(env.DATA_DIR, 'backup.gz');
  const original = await withContext(env, async (app) => {
    await fillEverything(app);
    await app.get(BackupService).toFile(file);
    return contents(app);
  });
  return { env, file, original };
}

const restore = (env, file, options = {}) => withContext(env, (app) => app.get(RestoreService).restore(file, options));
const isEmpty = async (env) => Object.values(await withContext(env, contents)).flat().length === 0;

describe('a backup', () => {
  it.each([...new Set([`sqlite to ${backend}`, `${backend} to sqlite`])])(
    'carries every collection and table from %s',
    async (way) => {
      const [from, to] = way.split(' to ');
      const { file, original } = await backupOfEverything(from);
      const target = await installationForTest(to, SECRETS);
      await restore(target, file);
      expect(Object.keys(original).filter((name) => original[name].length === 0)).toEqual([]);
      expect(await withContext(target, contents)).toEqual(original);
      expect(statSync(file).mode & 0o777).toBe(0o600);
    },
  );

  it('leaves out only what is known to be rebuilt', async () => {
    const env = await installationForTest('sqlite', { EMBEDDING_MODEL: 'any' });
    const { collections, tables } = await withContext(env, (app) => app.get(Schema));
    const left = [...collections, ...tables].filter(({ transient, derived }) => transient || derived);
    expect(left.map(({ name }) => String(name)).sort()).toMatchInlineSnapshot(`
      [
        "ai_vector_chunks",
        "care_reviews",
        "knowledge_chunks",
        "knowledge_scopes",
        "login_failures",
        "oauth_flows",
        "reindex_runs",
        "unfinished_restores",
      ]
    `);
  });

  it('shows one moment, whatever is written meanwhile', async () => {
    const env = await installationForTest(backend, SECRETS);
    const totals = await withContext(env, async (app) => {
      const store = app.get(DocumentStore);
      const { collections } = kept(app);
      const [first, last] = [collections[0], collections.at(-1)].map((collection) => store.seenBy('t1', collection));
      // Too much for the stream's buffers, so the backup is still in the first collection when its first bytes arrive.
      await store.commit(
        Array.from({ length: 1000 }, () => first.insert({ noise: Array.from({ length: 50 }, Math.random) })),
      );
      const write = (chunk, _encoding, done) =>
        chunk.length > 1000 ? void store.commit([last.insert({})]).then(() => done(), done) : done();
      const result = await app.get(BackupService).toStream(new Writable({ write }));
      expect(await last.count()).toBeGreaterThan(0);
      return result;
    });
    expect(totals).toEqual({ records: 1000, rows: 0 });
  });

  it('is refused, before anything changes, when it is cut short or not one', async () => {
    const { env, file, original } = await backupOfEverything(backend);
    const whole = readFileSync(file);
    const lines = gunzipSync(whole).toString().trimEnd().split('\n');
    const cases = [
      [whole.subarray(0, whole.length >> 1), /cut short/],
      [whole.subarray(0, -3), /cut short/],
      [gzipSync(`${lines.slice(0, -1).join('\n')}\n`), /does not end where it should/],
      [gzipSync(`${lines.toSpliced(1, 1).join('\n')}\n`), /does not end where it should/],
      [gzipSync(`${lines.join('\n').replace('"storage_version":', '"storage_version":9')}\n`), /needs release/],
      [gzipSync('null\n'), /not a backup/],
      ['plain text', /unreadable/],
    ];
    await withContext(env, async (app) => {
      for (const [bytes, message] of cases) {
        writeFileSync(file, bytes);
        await expect(app.get(RestoreService).restore(file, { replace: true })).rejects.toThrow(message);
      }
      expect(await contents(app)).toEqual(original);
    });
  });

  it('fails on an empty database, and keeps the file that it would have replaced', async () => {
    const env = await installationForTest(backend, SECRETS);
    await withContext(env, async (app) => {
      const file = join(env.DATA_DIR, 'earlier.gz');
      writeFileSync(file, 'a good backup');
      await expect(app.get(BackupService).toFile(file)).rejects.toThrow(/database is empty/);
      expect(readFileSync(file, 'utf8')).toBe('a good backup');
    });
  });

  it('goes into a database with data only when told to replace it', async () => {
    const [{ file, original }, { env }] = [await backupOfEverything('sqlite'), await backupOfEverything(backend)];
    await expect(restore(env, file)).rejects.toThrow(/not empty/);
    await restore(env, file, { replace: true });
    expect(await withContext(env, contents)).toEqual(original);
  });

  it('moves a running installation with two commands, given its FERNET_KEY', async () => {
    const old = await serverForTest();
    const { email, api, garden, tenant } = await signUp(old);
    const { raw_key } = await api.create('/auth/api-keys', { label: 'Grafana' });
    const plant = await garden.create('/plants', { plant_name: 'Süßkartoffel 🌱' });
    await garden.create('/observations', { metric: 'ph', value: 5.8, plant_key: plant.key });
    const provider = {
      slug: 'sso',
      display_name: 'SSO',
      issuer_url: old.url,
      authorization_url: old.url,
      token_url: old.url,
      client_id: 'a',
      client_secret: 'b',
      auto_discover: false,
    };
    await (await signInAsAdmin(old)).create('/admin/oidc-providers', provider);
    const file = join(old.env.DATA_DIR, 'backup.gz');
    expect(await runCommand(old.env, 'backup', file)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('FERNET_KEY'),
    });

    const target = await installationForTest(backend, { ...SECRETS, FERNET_KEY: `${'A'.repeat(43)}=` });
    expect(await runCommand(target, 'restore', file)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('FERNET_KEY is not the one'),
    });
    expect(await isEmpty(target)).toBe(true);
    target.FERNET_KEY = old.env.FERNET_KEY ?? readFileSync(join(old.env.DATA_DIR, 'fernet-key'), 'utf8');
    expect(await runCommand(target, 'restore', file)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('it matches'),
    });

    const moved = await serverForTest(target);
    expect(await (await signIn(moved, { email })).in(tenant.slug).read('/plants')).toEqual([plant]);
    expect(await new Client(moved, raw_key).in(tenant.slug).read(`/observations?plant_key=${plant.key}`)).toMatchObject(
      [{ value: 5.8 }],
    );
    await expect
      .poll(async () => (await new Client(moved, raw_key).read('/knowledge/search?q=aphids')).total)
      .toBeGreaterThan(0);
  });
});
