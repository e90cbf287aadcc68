// The program that runs the local model. Loading and running it block the event loop, and a crash must not reach the server.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type * as Transformers from '@huggingface/transformers';
import { isDamage, locateModel, type ModelFiles, removeAbandonedParts } from './model-files.js';
import type { ModelMessage, ModelOptions } from './model-messages.js';
import { profileOf } from './model-profiles.js';

/** More threads gain little on a model this small. */
const MAX_THREADS = 4;

const options = JSON.parse(process.argv[2] ?? '') as ModelOptions;
const send = (message: ModelMessage) => process.send?.(message);

function fail(error: unknown, runtimeMissing = false): void {
  const causes = error instanceof Error ? [error, error.cause].filter((cause) => cause instanceof Error) : [];
  send({ type: 'failure', reason: causes.map(({ message }) => message).join(': ') || String(error), runtimeMissing });
}

function load({ pipeline }: typeof Transformers, { location, file }: ModelFiles) {
  return pipeline('feature-extraction', location, {
    model_file_name: file,
    // This only keeps the library from adding a suffix to the file's name.
    dtype: 'fp32',
    session_options: {
      intraOpNumThreads: Math.min(availableParallelism(), MAX_THREADS),
      // Idle threads would otherwise spin, and take the cores from the server.
      extra: { session: { force_spinning_stop: '1' } },
    },
  });
}

/** Reports each tenth of a large download. */
const reportingFetch: typeof fetch = async (url, init) => {
  const response = await fetch(url, init);
  const size = Number(response.headers.get('content-length'));
  if (!response.ok || !response.body || size < 1e7) return response;
  const file = (url instanceof Request ? url.url : url.toString()).split('/').at(-1) ?? '';
  let received = 0;
  const tenths = () => Math.floor((received * 10) / size);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(bytes, output) {
      const before = tenths();
      received += bytes.length;
      if (tenths() > before) send({ type: 'download', file, percent: Math.min(100, tenths() * 10) });
      output.enqueue(bytes);
    },
  });
  return new Response(response.body.pipeThrough(counter), response);
};

async function serve(library: typeof Transformers): Promise<void> {
  const files = locateModel(options);
  library.env.cacheDir = options.cacheDir;
  library.env.remoteHost = options.hubUrl ?? library.env.remoteHost;
  library.env.fetch = reportingFetch;
  if (files.cache) removeAbandonedParts(files.cache);
  const { model, tokenizer } = await load(library, files).catch((error: unknown) => {
    // The next attempt downloads it again. It needs a new process, since the library remembers a failure.
    if (files.cache && isDamage(error)) rmSync(files.cache, { recursive: true, force: true });
    throw error;
  });
  const { maxTokens } = profileOf(options.model);

  // With 8-bit weights a vector depends on the other texts in its batch, so each text runs alone.
  async function embed(text: string): Promise<Float32Array> {
    const tokens = tokenizer(text, { truncation: true, max_length: maxTokens });
    const output = (await model(tokens)) as { last_hidden_state: Transformers.Tensor };
    return library.mean_pooling(output.last_hidden_state, tokens.attention_mask).normalize(2, -1).data as Float32Array;
  }
  process.on('message', (text: string) => void embed(text).then((vector) => send({ type: 'vector', vector }), fail));
  send({ type: 'loaded' });
}

// The parent decides when this process ends. An ordinary exit during a run would abort with a core dump.
process.on('SIGINT', () => undefined).on('disconnect', () => process.kill(process.pid, 'SIGKILL'));

await import('@huggingface/transformers').then(
  (library) => serve(library).catch(fail),
  (error: unknown) => fail(error, true),
);
