import { setTimeout as sleep } from 'node:timers/promises';
import type { Backend, Purpose } from './backend.js';

const MAX_BATCH = 32;
const DEADLINE_MS: Record<Purpose, number> = { question: 3000, passage: 60_000 };
const PAUSES_WHEN_BUSY_MS = [250, 1000];
const BUSY = [429, 503];
/** Too many inputs is 413 up to version 1.8, and 422 since. */
const TOO_MANY = [413, 422];

const statusOf = (error: unknown): number =>
  (error as { httpResponse?: { status?: number } }).httpResponse?.status ?? 0;

function unitVector(values: unknown): Float32Array {
  const numbers = Array.isArray(values) && values.every(Number.isFinite) ? (values as number[]) : [];
  if (numbers.length === 0) throw new Error('the server did not answer with vectors');
  const length = Math.hypot(...numbers) || 1;
  return Float32Array.from(numbers, (value) => value / length);
}

/** A Text Embeddings Inference server. */
export class TeiBackend implements Backend {
  readonly remedy = 'Check that EMBEDDING_URL names a running Text Embeddings Inference server';
  private readonly endpointUrl: string;
  private readonly closed = new AbortController();
  private batchSize = MAX_BATCH;

  constructor(
    url: string,
    private readonly model: string,
  ) {
    this.endpointUrl = url.replace(/(\/embed)?\/*$/, '/embed');
  }

  /** The server may have been given another model. The places of a vector's extremes show that, and survive rounding. */
  identify(probe: Float32Array): string {
    return `${this.model} ${probe.indexOf(Math.max(...probe))} ${probe.indexOf(Math.min(...probe))}`;
  }

  async embed(texts: string[], purpose: Purpose): Promise<Float32Array[]> {
    const vectors: Float32Array[] = [];
    const pauses = purpose === 'passage' ? [...PAUSES_WHEN_BUSY_MS] : [];
    while (vectors.length < texts.length) {
      const batch = texts.slice(vectors.length, vectors.length + this.batchSize);
      try {
        vectors.push(...(await this.request(batch, purpose)));
      } catch (error) {
        const status = statusOf(error);
        if (TOO_MANY.includes(status) && batch.length > 1) this.batchSize = Math.ceil(batch.length / 2);
        else if (BUSY.includes(status) && pauses.length > 0) await sleep(pauses.shift());
        // The client's own message can quote the request.
        else throw status ? new Error(`the server answered ${status}`) : error;
      }
    }
    return vectors;
  }

  close(): void {
    this.closed.abort();
  }

  private async request(inputs: string[], purpose: Purpose): Promise<Float32Array[]> {
    const { featureExtraction } = await import('@huggingface/inference');
    const giveUp = new AbortController();
    const abort = () => giveUp.abort(new Error('the server did not answer in time'));
    const deadline = setTimeout(abort, DEADLINE_MS[purpose]);
    this.closed.signal.addEventListener('abort', abort);
    try {
      const reply = await featureExtraction(
        { endpointUrl: this.endpointUrl, inputs, truncate: true },
        // By default the client repeats a 503 at once and without end.
        { signal: giveUp.signal, retry_on_error: false },
      );
      if (reply.length !== inputs.length) throw new Error('the server did not answer with one vector for each text');
      return reply.map(unitVector);
    } finally {
      clearTimeout(deadline);
      this.closed.signal.removeEventListener('abort', abort);
    }
  }
}
