import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { sql, SqlDatabase } from '#storage';
import { serverForTest, signInAsAdmin, signUp } from '#test';
import { GuideFolder, GUIDES, guideYaml, keysFor, reindex, search, untilStatus } from './guide-files.js';
import { startTei } from './tei-stub.js';

const READY = { state: 'ready', mode: 'hybrid' };
const NITROGEN = 'diagnostics/leaves.en#nitrogen';
const slugs = (content) => guideYaml({ language: 'en' }, { slugs: ['Slugs', content] });

async function indexedServer(behaviour = {}, status: object = READY) {
  const [folder, noSeed] = [new GuideFolder(GUIDES), new GuideFolder()];
  onTestFinished(() => [folder, noSeed].forEach((each) => each.remove()));
  const tei = Object.assign(await startTei(), behaviour);
  const server = await serverForTest({
    KNOWLEDGE_DIR: folder.path,
    SEED_DIR: noSeed.path,
    EMBEDDING_MODEL: 'stub',
    EMBEDDING_URL: tei.url,
  });
  const admin = await signInAsAdmin(server);
  await untilStatus(admin, status);
  return { folder, tei, server, admin };
}

describe('re-indexing', () => {
  it('finds by meaning, embeds only what changed, and removes what is gone', async () => {
    const { folder, tei, admin } = await indexedServer({ maxBatch: 2 });
    expect((await keysFor(admin, 'it is jaundiced'))[0]).toBe(NITROGEN);

    tei.requests.length = 0;
    expect(await reindex(admin)).toMatchObject({
      status: 'completed',
      progress: 1,
      summary: { files: 3, chunks: 5, embedded: 0, removed: 0 },
    });
    expect(tei.requests).toEqual([]);

    folder.remove('umwelt');
    folder.write('diagnostics/leaves.en.yaml', GUIDES['diagnostics/leaves.en.yaml'].replace('radiator', 'stove'));
    expect((await reindex(admin)).summary).toMatchObject({ files: 2, chunks: 4, embedded: 1, removed: 1 });
    expect(tei.requests).toEqual([
      { path: '/embed', truncate: true, inputs: [expect.stringMatching(/^Brown tips\. .*stove/)] },
    ]);
    expect(await keysFor(admin, 'CO2')).not.toContain('zelt/luft#co2');
  });

  it('gives the knowledge a version that changes with its content only', async () => {
    const { folder, admin } = await indexedServer();
    const versionAfterRun = async () => (await reindex(admin)) && (await admin.read('/knowledge/status')).version;
    const first = await versionAfterRun();
    expect(await versionAfterRun()).toBe(first);
    folder.write('slugs.yaml', slugs('Slugs feed at night.'));
    expect(await versionAfterRun()).not.toBe(first);
  });

  it('skips a bad file and names it, and keeps the index when a folder is gone', async () => {
    const { folder, admin } = await indexedServer();
    folder.write('diagnostics/leaves.en.yaml', 'title: Leaves\nchunks: [\n');
    folder.write('slugs.yaml', slugs('Slugs feed at night.'));
    expect(await reindex(admin)).toMatchObject({
      status: 'completed',
      summary: { chunks: 6, embedded: 1, removed: 0 },
    });
    expect((await untilStatus(admin, READY)).message).toMatch(/leaves\.en\.yaml was skipped\. Line 3, column 1/);

    folder.remove();
    expect((await reindex(admin)).status).toBe('failed');
    expect(await admin.read('/knowledge/status')).toMatchObject({
      state: 'degraded',
      chunks: 6,
      message: expect.stringContaining('KNOWLEDGE_DIR'),
    });
    expect((await keysFor(admin, 'yellow leaves'))[0]).toBe(NITROGEN);
  });

  it('says once that the model is missing, goes on with keywords, and catches up when it is back', async () => {
    const { tei, server, admin } = await indexedServer({ failWith: 500 }, { state: 'degraded', mode: 'keyword' });
    expect((await keysFor(admin, 'yellow leaves'))[0]).toBe(NITROGEN);
    expect(await reindex(admin)).toMatchObject({ status: 'failed', error: expect.stringContaining('EMBEDDING_URL') });
    tei.failWith = 0;
    await untilStatus(admin, READY);
    expect((await keysFor(admin, 'it is jaundiced'))[0]).toBe(NITROGEN);
    expect(server.logs.filter(({ msg }) => msg.includes('model is not available'))).toHaveLength(1);
  });

  it("rebuilds everything, gardens' guides included, for another dimension or model", async () => {
    const { tei, server, admin } = await indexedServer();
    const { garden } = await signUp(server);
    const { key } = await garden.create('/knowledge/guides', slugs('Hang up yellow cards.'));
    await expect.poll(() => garden.read(`/knowledge/guides/${key}`)).toMatchObject({ status: 'indexed' });

    tei.dimension = 128;
    expect(await search(admin, 'it is jaundiced')).toEqual([]);
    await untilStatus(admin, READY);
    await expect
      .poll(async () => (await search(garden, 'jaundiced', { top_k: 2 })).map(({ title }) => title))
      .toContain('Slugs');

    tei.requests.length = 0;
    await server.restart({ EMBEDDING_MODEL: 'another-stub' });
    await untilStatus(admin, { ...READY, embedding_model: 'another-stub' });
    expect(tei.requests.flatMap(({ inputs }) => inputs)).toContainEqual(expect.stringMatching(/^Brown tips/));
  });

  it('finds all of a small garden’s chunks beside a large one’s, and the nearest among many global ones', async () => {
    const many = guideYaml(
      { language: 'en' },
      Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`c${n}`, [`Row ${n}`, `Bed ${n} is dug.`]])),
    );
    const { folder, server, admin } = await indexedServer();
    folder.write('beds.yaml', many);
    await reindex(admin);
    const [large, small] = [await signUp(server), await signUp(server)];
    await large.garden.create('/knowledge/guides', many);
    await small.garden.create(
      '/knowledge/guides',
      guideYaml({ language: 'en' }, { a: ['A', 'Yellow pots.'], b: ['B', 'Yellow cans.'], c: ['C', 'Yellow tags.'] }),
    );
    await reindex(small.garden, '/knowledge/reindex');
    // Another tenant's 50,000 vectors, all as near to the question as the small tenant's own.
    await server.nest.get(SqlDatabase).atomic([
      sql`WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 50000)
        INSERT INTO ai_vector_chunks (tenant_key, space, text_hash, position, source_type, embedding)
        SELECT ${large.tenant.key}, space, 'copy ' || n, 0, source_type, embedding
        FROM numbers, (SELECT * FROM ai_vector_chunks WHERE tenant_key = ${small.tenant.key} LIMIT 1) AS original`,
    ]);
    const titles = (await search(small.garden, 'jaundiced', { top_k: 10 })).map(({ title }) => title);
    expect(titles).toEqual(expect.arrayContaining(['A', 'B', 'C', 'Nitrogen (N) deficiency']));

    const { DATABASE_URL } = server.env;
    if (!DATABASE_URL) return;
    // PostgreSQL would rather sort so few vectors than use its index, which by itself stops after 40.
    await server.restart({ DATABASE_URL: `${DATABASE_URL}?options=-c%20enable_sort%3Doff` });
    await untilStatus(admin, READY);
    const reads = vi.spyOn(server.nest.get(SqlDatabase), 'all');
    await search(admin, 'jaundiced');
    const nearest = reads.mock.calls.findIndex(([{ text }]) => text.includes('hnsw.iterative_scan'));
    expect((await reads.mock.results[nearest].value).length).toBeGreaterThan(90);
  });
});
