import { afterAll, describe, expect, it } from 'vitest';
import { DocumentStore, Schema } from '#storage';
import { joinAs, signUp, useServer } from '#test';
import { GuideFolder, guideYaml, reindex, search } from './guide-files.js';

const empty = new GuideFolder();
const server = useServer({ KNOWLEDGE_DIR: empty.path, SEED_DIR: empty.path });
const ROUTE = '/knowledge/guides';
const protocol = (content) => guideYaml({ title: 'Protokoll', category: 'fertilization' }, { tea: ['Brühe', content] });
const NETTLE = protocol('Die Brennnesseljauche wird für die Kübel verdünnt.');

afterAll(() => empty.remove());

describe('custom guides', () => {
  it('are previewed without being stored', async () => {
    const { garden } = await signUp(server);
    expect(await garden.create(`${ROUTE}/preview`, NETTLE)).toEqual({
      title: 'Protokoll',
      category: 'fertilization',
      language: 'de',
      chunks: [{ id: 'tea', title: 'Brühe', words: 7 }],
      warnings: ['The guide states no language, so "de" is used.'],
    });
    expect(await garden.read(ROUTE)).toEqual([]);
  });

  it('are found by the next search after an import, and not after a replacement or deletion', async () => {
    const { garden } = await signUp(server);
    const { status, body: guide } = await garden.post(ROUTE, NETTLE, { 'content-type': 'application/yaml' });
    expect([status, guide.status]).toEqual([201, 'pending']);
    expect(await search(garden, 'Brennnesseljauche')).toMatchObject([{ source_type: 'custom_guide', title: 'Brühe' }]);
    await expect.poll(() => garden.read(`${ROUTE}/${guide.key}`)).toMatchObject({ status: 'indexed', source: NETTLE });

    await garden.put(`${ROUTE}/${guide.key}`, protocol('Schachtelhalm stärkt.'));
    expect(await search(garden, 'Brennnesseljauche')).toEqual([]);
    expect(await search(garden, 'Schachtelhalm')).toHaveLength(1);
    expect(await reindex(garden, '/knowledge/reindex')).toMatchObject({
      status: 'completed',
      summary: { files: 1, chunks: 1 },
    });

    expect((await garden.delete(`${ROUTE}/${guide.key}`)).status).toBe(204);
    expect(await search(garden, 'Schachtelhalm')).toEqual([]);
  });

  it('stay within their garden, where only admins change them', async () => {
    const [owner, stranger] = [await signUp(server), await signUp(server)];
    const grower = await joinAs(server, owner, 'grower');
    const form = new FormData();
    form.set('file', new Blob([NETTLE]), 'protokoll.yaml');
    const { key } = await owner.garden.create(ROUTE, form);
    const { job_id } = await owner.garden.create('/knowledge/reindex');

    expect(await search(grower.garden, 'Brennnesseljauche')).toHaveLength(1);
    expect(await search(stranger.garden, 'Brennnesseljauche')).toEqual([]);
    expect(await search(owner.api, 'Brennnesseljauche')).toEqual([]);
    const replies = await Promise.all([
      stranger.garden.get(`${ROUTE}/${key}`),
      stranger.garden.put(`${ROUTE}/${key}`, NETTLE),
      stranger.garden.delete(`${ROUTE}/${key}`),
      stranger.garden.get(`/knowledge/reindex/${job_id}`),
      grower.garden.post(ROUTE, NETTLE),
      grower.garden.delete(`${ROUTE}/${key}`),
      owner.api.post('/admin/knowledge/reindex'),
    ]);
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 404, 404, 403, 403, 403]);
  });

  it("are refused once their garden's text is at its limit, which a replacement frees", async () => {
    const { garden } = await signUp(server);
    const { key } = await garden.create(ROUTE, NETTLE);
    await expect.poll(() => garden.read(`${ROUTE}/${key}`)).toMatchObject({ status: 'indexed' });
    const store = server.nest.get(DocumentStore);
    const collection = server.nest.get(Schema).collections.find(({ name }) => name === 'custom_guides');
    for await (const guide of store.scan(collection, { key })) {
      await store.commit([store.tenant(guide.tenant_key, collection).update(guide, { characters: 20e6 })]);
    }
    expect((await garden.post(ROUTE, NETTLE)).body.message).toContain('20 million characters');
    expect((await garden.put(`${ROUTE}/${key}`, NETTLE)).status).toBe(200);
    expect((await garden.post(ROUTE, NETTLE)).status).toBe(201);
  });

  it('are refused with the line and column of the mistake, or for their size', async () => {
    const { garden } = await signUp(server);
    const { status, body } = await garden.post(ROUTE, 'title: Tea\nchunks:\n  - id: a\n    content: [1, 2]\n');
    expect([status, body.details]).toEqual([
      422,
      [
        {
          field: 'body.chunks.0.content',
          reason: 'Line 4, column 14 (chunks.0.content): Must be text.',
          code: 'value_error',
        },
      ],
    ]);
    expect((await garden.post(ROUTE, '#'.repeat(1024 * 1024 + 1))).status).toBe(413);
  });
});
