import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  BUILT_IN,
  ConflictError,
  DocumentStore,
  DuplicateError,
  Leases,
  newKey,
  retryOnConflict,
  sql,
  SqlDatabase,
  StoreUnavailableError,
} from '#storage';
import { BACKENDS, installationOn, openStorage } from './backends.js';
import { crosses, mixes, pots, SAMPLES, seeds, weights } from './samples.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe.each(BACKENDS)('the document store on %s', (backend) => {
  let installation, app, store;
  // PGlite has one session, so it cannot show what happens between two.
  const concurrently = it.skipIf(backend === 'pglite');
  const newTenant = (collection = pots) => store.tenant(newKey('t'), collection);

  async function filled(records) {
    const own = newTenant();
    await store.commit(records.map((record) => own.insert(record)));
    return { own, labels: async (query) => (await own.find(query)).map(({ label }) => label) };
  }

  beforeAll(async () => {
    installation = await installationOn(backend);
    app = await openStorage(installation.env, SAMPLES);
    store = app.get(DocumentStore);
  });

  afterAll(async () => {
    await app.close();
    await installation.remove();
  });

  it('gives back exactly what was stored', async () => {
    const own = newTenant();
    const data = {
      label: `Süß 🌱 '"; -- ? $1 \\`,
      nested: { list: [1.5, null, { a: false }] },
      isArangoCollection: true,
      name: 'x',
    };
    const doc = await own.save(own.insert(data));
    expect(await own.get(doc.key)).toEqual({ ...doc, ...data });
    expect(await own.first({ label: data.label })).toEqual(doc);
    expect(await own.get('no/such key')).toBeNull();
  });

  it('replaces nested values instead of merging them', async () => {
    const own = newTenant();
    const doc = await own.save(own.insert({ nested: { a: 1, b: 2 }, size: 1 }));
    await own.save(own.update(doc, { nested: { a: 3 }, size: null }));
    const { nested, size } = await own.get(doc.key);
    expect({ nested, size }).toEqual({ nested: { a: 3 }, size: null });
  });

  it("keeps one tenant's records from another", async () => {
    const [mine, theirs] = [newTenant(), newTenant()];
    const doc = await mine.save(mine.insert({ label: 'mine' }));
    await store.commit([theirs.removeWhere({})]);
    expect([await theirs.get(doc.key), await theirs.find(), await theirs.count()]).toEqual([null, [], 0]);
    expect(() => theirs.update(doc, { label: 'stolen' })).toThrow(/another owner/);
    expect(await mine.count()).toBe(1);
    expect(await store.ownerOf(pots, doc.key)).toBe(doc.tenant_key);
  });

  it("shows built-in records beside a tenant's own, but lets it remove only its own", async () => {
    const [builtIn, mine, theirs] = [store.tenant(BUILT_IN, mixes), newTenant(mixes), newTenant(mixes)];
    await store.commit([
      builtIn.insert({ label: 'built in' }),
      mine.insert({ label: 'mine' }),
      theirs.insert({ label: 'theirs' }),
    ]);
    expect((await mine.find()).map(({ label }) => label)).toEqual(['built in', 'mine']);
    await store.commit([mine.removeWhere({})]);
    expect((await mine.find()).map(({ label }) => label)).toEqual(['built in']);
  });

  it.each([
    [{ size: 2 }, ['b']],
    [{ size: null }, ['c', 'd']],
    [{ size: { ne: null } }, ['a', 'b']],
    [{ size: { ne: 2 } }, ['a', 'c', 'd']],
    [{ size: { lt: 10 } }, ['b']],
    [{ size: { gt: 2, lte: 10 } }, ['a']],
    [{ size: { gte: 2 } }, ['a', 'b']],
    [{ size: { in: [10, 3] } }, ['a']],
    [{ label: { in: [] } }, []],
    [{ label: { in: ['b', 'd'] }, glazed: false }, ['b']],
    [{ glazed: true }, ['a']],
    [{ tags: { has: 'clay' } }, ['a']],
    [{ note: { contains: '%' } }, ['b']],
  ])('filters by %j', async (where, expected) => {
    const { own, labels } = await filled([
      { label: 'a', size: 10, glazed: true, tags: ['red', 'clay'], note: 'plain' },
      { label: 'b', size: 2, glazed: false, tags: ['clay pot'], note: '50% off' },
      { label: 'c', size: null, tags: [] },
      { label: 'd' },
    ]);
    expect(await labels({ where })).toEqual(expected);
    expect(await own.count(where)).toBe(expected.length);
  });

  it('refuses a condition without a value, which would match everything', () => {
    expect(() => newTenant().removeWhere({ label: undefined })).toThrow(/no usable value/);
  });

  it('orders numbers by value, nulls first, and ties by creation', async () => {
    const { labels } = await filled([10, 9, null, 9].map((size, index) => ({ label: 'abcd'[index], size })));
    expect(await labels({ order: ['size'] })).toEqual(['c', 'b', 'd', 'a']);
    expect(await labels({ order: ['-size'] })).toEqual(['a', 'd', 'b', 'c']);
  });

  it('pages through ties without a gap or a repeat', async () => {
    const { own, labels } = await filled(times(23, (index) => ({ label: `pot ${index}`, size: index % 2 })));
    const pages = await Promise.all(times(6, (page) => own.page({ offset: page * 5, limit: 5 }, { order: ['size'] })));
    expect(pages.flatMap(({ items }) => items.map(({ label }) => label))).toEqual(await labels({ order: ['size'] }));
    expect(pages.map(({ total }) => total)).toEqual(times(6, () => 23));
  });

  it('holds unique indexes per tenant, and exempts nulls', async () => {
    const { own } = await filled([{ label: 'a' }, { label: null }, { label: null }, {}]);
    await filled([{ label: 'a' }]);
    const clash = await own.save(own.insert({ label: 'a' })).catch((error) => error);
    expect(clash).toBeInstanceOf(DuplicateError);
    expect(clash.fields).toEqual(['label']);
    const [first] = await own.find();
    await expect(own.save(own.insert({}, first.key))).rejects.toMatchObject({ fields: ['key'] });
  });

  it('refuses a write or removal based on an old revision', async () => {
    const own = newTenant();
    const old = await own.save(own.insert({ size: 1 }));
    await own.save(own.update(old, { size: 2 }));
    await expect(own.save(own.update(old, { size: 3 }))).rejects.toBeInstanceOf(ConflictError);
    await expect(store.commit([own.remove(old)])).rejects.toBeInstanceOf(ConflictError);
    await own.save(own.update(old, { size: 4 }, { force: true }));
    expect((await own.get(old.key)).size).toBe(4);
  });

  concurrently('lets one of ten contenders consume a record', async () => {
    const own = newTenant();
    const token = await own.save(own.insert({}));
    const results = await Promise.allSettled(
      times(10, (size) => store.commit([own.remove(token), own.insert({ size })])),
    );
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    expect(await own.count()).toBe(1);
  });

  concurrently('loses no increment under contention', async () => {
    const own = newTenant();
    const { key } = await own.save(own.insert({ size: 0 }));
    const increment = async () => {
      const doc = await own.get(key);
      await own.save(own.update(doc, { size: doc.size + 1 }));
    };
    await Promise.all(times(25, () => retryOnConflict(increment)));
    expect((await own.get(key)).size).toBe(25);
  });

  concurrently("rolls a failed commit back whole, and loses no one else's write", async () => {
    const { own } = await filled([{ label: 'taken' }]);
    const failing = (index) => store.commit([own.insert({ label: `lost ${index}` }), own.insert({ label: 'taken' })]);
    const passing = (index) => store.commit([own.insert({ label: `kept ${index}` })]);
    await Promise.allSettled(times(40, (index) => (index % 2 ? failing : passing)(index)));
    expect(await own.count({ label: { contains: 'lost' } })).toBe(0);
    expect(await own.count({ label: { contains: 'kept' } })).toBe(20);
  });

  it('follows edges in both directions', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => store.global(seeds).insert({ name }));
    const link = (from, to, score) =>
      store.global(crosses).insert({ from_key: from.doc.key, to_key: to.doc.key, score });
    await store.commit([a, b, c, link(a, b, 1), link(a, c, 2), link(c, b, 3)]);
    const seen = (neighbours) => neighbours.map(({ node, edge }) => `${node.name}${edge.score}`);
    expect(seen(await store.outbound(crosses, a.doc.key))).toEqual(['b1', 'c2']);
    expect(seen(await store.inbound(crosses, b.doc.key))).toEqual(['a1', 'c3']);
    await expect(store.commit([link(a, b, 9)])).rejects.toBeInstanceOf(DuplicateError);
  });

  concurrently('scans across tenants from one snapshot, beyond one batch', async () => {
    const { own } = await filled(times(520, () => ({ size: 777 })));
    await filled([{ size: 777 }]);
    const count = await store.snapshot([pots], async (scan) => {
      let seen = 0;
      for await (const _doc of scan(pots, { size: 777 })) if (seen++ === 0) await store.commit([own.removeWhere({})]);
      return seen;
    });
    expect([count, await own.count()]).toEqual([521, 0]);
  });

  concurrently('gives a lease to one holder at a time, also after a failure', async () => {
    const events = [];
    const work = async () => {
      events.push('in');
      await store.ping();
      events.push('out');
      throw new Error('failed');
    };
    await Promise.allSettled(times(3, () => app.get(Leases).hold('sample', work)));
    expect(events).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
  });

  it('releases a lease as soon as an outage is over', async () => {
    const commit = vi.spyOn(store, 'commit').mockRejectedValueOnce(new StoreUnavailableError(new Error('away')));
    await app.get(Leases).hold('outage', async () => undefined);
    await expect.poll(() => app.get(Leases).isHeld('outage')).toBe(false);
    expect(commit).toHaveBeenCalledTimes(2);
    commit.mockRestore();
  });

  it('answers each of many simultaneous look-ups by itself, whatever the others ask', async () => {
    const all = store.global(seeds);
    const writes = times(60, () => all.insert({ code: newKey('code') }));
    await store.commit(writes);
    const docs = writes.map(({ doc }) => doc);
    const lookUp = () =>
      Promise.all(docs.flatMap(({ key, code }) => [all.get(key), all.first({ code }), all.get(key)]));
    const expected = docs.flatMap((doc) => [doc, doc, doc]);
    const [found, missing] = await Promise.all([lookUp(), all.get('missing')]);
    expect([found, missing]).toEqual([expected, null]);
    expect(found[0]).not.toBe(found[2]);
    // PostgreSQL refuses a NUL.
    const [, beside] = await Promise.allSettled([all.get('\0'), lookUp()]);
    expect(beside.value).toEqual(expected);
  });

  it('stores rows, and reports how many were new', async () => {
    const database = app.get(SqlDatabase);
    const row = (time, grams) => ({ tenant_key: 't', time, grams, photo: Buffer.from([0, 255]) });
    const insert = (rows, onConflict) => database.atomic([database.insertion(weights, rows, onConflict)]);
    expect(await insert([row(1_800_000_000_000, 0.1)])).toEqual([1]);
    expect(await insert([row(1_800_000_000_000, 5), row(2, 2)], 'ignore')).toEqual([1]);
    await insert([row(2, 3)], 'replace');
    expect(await database.all(sql`SELECT * FROM ${weights} WHERE tenant_key = ${'t'} ORDER BY time`)).toEqual([
      row(2, 3),
      row(1_800_000_000_000, 0.1),
    ]);
  });
});
