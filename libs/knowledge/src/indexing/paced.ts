import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 8;

/** Goes through `items`, and lets waiting requests run whenever the loop has worked for a few milliseconds. */
export async function* paced<T>(items: Iterable<T>, signal?: AbortSignal): AsyncGenerator<T> {
  let sliceEnd = performance.now() + SLICE_MS;
  for (const item of items) {
    if (performance.now() > sliceEnd) {
      await nextTurn();
      signal?.throwIfAborted();
      sliceEnd = performance.now() + SLICE_MS;
    }
    yield item;
  }
}
