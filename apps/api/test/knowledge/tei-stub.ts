import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Words that this model takes to mean the same, although no keyword search would. */
const SAME = { jaundiced: 'yellow' };

function vectorOf(text, dimension) {
  const vector = Array.from({ length: dimension }, () => 0.01);
  for (const word of text.toLowerCase().match(/\w+/g) ?? []) {
    vector[
      createHash('sha256')
        .update(SAME[word] ?? word)
        .digest()
        .readUInt32BE() % dimension
    ] += 1;
  }
  return vector;
}

/** A Text Embeddings Inference server on loopback. Change its fields to change how it behaves. */
export async function startTei() {
  const stub = { url: '', dimension: 256, maxBatch: 32, failWith: 0, requests: [] };
  const server = createServer((request, response) => {
    void json(request).then((body: { inputs: string[] }) => {
      stub.requests.push({ path: request.url, ...body });
      const status = stub.failWith || (body.inputs.length > stub.maxBatch ? 413 : 200);
      response.writeHead(status, { 'content-type': 'application/json' });
      response.end(
        JSON.stringify(
          status === 200 ? body.inputs.map((text) => vectorOf(text, stub.dimension)) : { error: 'Refused' },
        ),
      );
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  stub.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return stub;
}
