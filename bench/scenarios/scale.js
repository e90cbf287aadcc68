import { DocumentStore, newKey, scanTable, Schema, SqlDatabase } from '#storage';
import { signIn, signUp } from '../support/client.js';
import { launchServer } from '../support/installation.js';
import { medianTimes } from '../support/measure.js';
import { addPlants, untilIndexed, withProduct } from '../support/product.js';

const TENANTS = Number(process.env.BENCH_TENANTS ?? 1000);
const PLANTS_EACH = 100;
const KEY = /\b([a-z]+)_[\da-z]{19}\b/g;

/** Copies a tenant with all its records and rows, giving each copy keys of its own. */
async function multiply(app, tenantKey, copies) {
  const [store, database, schema] = [DocumentStore, SqlDatabase, Schema].map((token) => app.get(token));
  const records = [];
  const batches = [];
  for (const collection of schema.collections) {
    const where = collection.name === 'tenants' ? { key: tenantKey } : { tenant_key: tenantKey };
    for await (const doc of store.scan(collection, where)) records.push({ collection, doc });
  }
  for (const table of schema.tables.filter(({ columns }) => 'tenant_key' in columns)) {
    for await (const rows of scanTable(database, table, tenantKey)) batches.push({ table, rows });
  }
  const own = new Set(records.map(({ doc }) => doc.key));
  for (let copy = 0; copy < copies; copy++) {
    const renamed = new Map([...own].map((key) => [key, newKey(key.split('_')[0])]));
    const rekeyed = (value) =>
      JSON.parse(
        JSON.stringify(value)
          .replace(KEY, (key) => renamed.get(key) ?? key)
          .replaceAll(`"${tenantKey}"`, `"${renamed.get(tenantKey)}"`),
      );
    const insert = ({ collection, doc }) => ({
      op: 'insert',
      collection,
      doc: { ...rekeyed(doc), key: renamed.get(doc.key), ...(doc.slug && { slug: `copy-${copy}` }) },
    });
    await store.commit(records.map(insert));
    await database.atomic(batches.map(({ table, rows }) => database.insertion(table, rekeyed(rows))));
  }
  const plants = await store.driver.count(
    schema.collections.find(({ name }) => name === 'plants'),
    [],
  );
  if (plants !== (copies + 1) * PLANTS_EACH) throw new Error(`There are ${plants} plants.`);
}

async function populated(env, tenants) {
  const first = await launchServer(env);
  const account = await signIn(first.url);
  await addPlants(account, PLANTS_EACH);
  await untilIndexed(account.call);
  await first.stop();
  await withProduct(env, (app) => multiply(app, account.tenant.key, tenants - 2));
  const server = await launchServer({ ...env, RUN_JOBS: 'false' });
  // The newest garden is measured, since a scan would reach its records last.
  const newest = await signUp(server.url, 'newest@bench.example');
  const [plant] = await addPlants(newest, PLANTS_EACH);
  return { server, plant, ...newest };
}

const REQUESTS = {
  list: ({ call, garden }) => call('GET', `${garden}/plants?limit=20`),
  status: ({ call, garden, plant }) => call('GET', `${garden}/plants/${plant.key}/status`),
  ask: ({ call, garden, plant }) =>
    call('POST', `${garden}/assistant/ask`, { question: 'Why are the lower leaves yellow?', plant_key: plant.key }),
};

export default async function* ({ install }) {
  const sizes = [await populated(await install(), TENANTS), await populated(await install(), TENANTS / 10)];
  try {
    for (const [name, send] of Object.entries(REQUESTS)) {
      const [value, small] = await medianTimes(
        sizes.map((size) => () => send(size)),
        300,
      );
      const work = `${name}, with ${TENANTS.toLocaleString('en')} tenants of ${PLANTS_EACH} plants`;
      yield { work, value, unit: 'ms', baseline: { work: 'a tenth of them', value: small }, atMost: 1.3 };
    }
  } finally {
    await Promise.all(sizes.map(({ server }) => server.stop()));
  }
}
