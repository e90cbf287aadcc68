import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { signUp } from '../support/client.js';
import { launchServer } from '../support/installation.js';
import { median } from '../support/measure.js';
import { addPlants, untilIndexed } from '../support/product.js';

const ROUNDS = 5;
const SECONDS = 3;
const CONNECTIONS = 10;

/** Each connection is another person in a garden of their own, so that no two requests read the same records. */
async function rate(url, requests) {
  let connected = 0;
  const result = await autocannon({
    url,
    duration: SECONDS,
    connections: CONNECTIONS,
    setupClient: (connection) => connection.setRequests([requests[connected++]]),
  });
  if (result.non2xx + result.errors > 0) throw new Error(`${url} failed ${result.non2xx + result.errors} times.`);
  return result.requests.total / result.duration;
}

async function newGrower(url, index) {
  const account = await signUp(url, `grower-${index}@bench.example`);
  await addPlants(account, 20);
  const { raw_key } = await account.call('POST', '/auth/api-keys', { label: 'Benchmark' });
  const list = (credential) => ({
    method: 'GET',
    path: `/api/v1${account.garden}/plant-instances`,
    headers: { authorization: `Bearer ${credential}` },
  });
  const bare = { method: 'GET', path: `/${account.tenant.key}` };
  return { call: account.call, bare, byToken: list(account.token), byKey: list(raw_key) };
}

export default async function* ({ install }) {
  const env = await install();
  const server = await launchServer(env);
  const bare = fork(new URL('../support/bare-list-server.js', import.meta.url), { env });
  try {
    const [bareUrl] = await once(bare, 'message');
    const growers = [];
    while (growers.length < CONNECTIONS) growers.push(await newGrower(server.url, growers.length));
    await untilIndexed(growers[0].call);
    const runs = Object.entries({ bare: bareUrl, byToken: server.url, byKey: server.url }).map(([way, url]) => ({
      url,
      requests: growers.map((grower) => grower[way]),
      rates: [],
    }));
    // The first round warms up.
    for (let round = 0; round <= ROUNDS; round++)
      for (const { url, requests, rates } of runs) rates.push(await rate(url, requests));
    const [value, byToken, byKey] = runs.map(({ rates }) => median(rates.slice(1)));
    const against = { unit: 'requests/s', baseline: { work: 'bare `node:http`', value }, atLeast: 0.3 };
    yield { work: 'list 20 plants, by access token', value: byToken, ...against };
    yield { work: 'list 20 plants, by API key', value: byKey, ...against };
  } finally {
    bare.kill();
    await server.stop();
  }
}
