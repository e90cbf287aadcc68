import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ModelOptions } from './model-messages.js';
import { profileOf } from './model-profiles.js';

const HUB_NAME = /^\w[\w.-]*\/\w[\w.-]*$/;
const USUAL_FILES = ['model_quantized', 'model_quint8_avx2', 'model'];
const ABANDONED_AFTER_MS = 10 * 60_000;

export interface ModelFiles {
  /** A hub name or an absolute path. */
  location: string;
  file: string;
  /** Where downloads go. Null for the operator's own folder, in which nothing is ever deleted. */
  cache: string | null;
}

export function locateModel({ model, cacheDir }: ModelOptions): ModelFiles {
  const { file } = profileOf(model);
  if (existsSync(model)) {
    const present = [file, ...USUAL_FILES].find((name) => existsSync(join(model, 'onnx', `${name}.onnx`)));
    return { location: resolve(model), file: present ?? file, cache: null };
  }
  if (!HUB_NAME.test(model)) throw new Error('EMBEDDING_MODEL is neither a folder nor a name such as owner/model');
  return { location: model, file, cache: join(cacheDir, model) };
}

/** A killed download leaves its part behind. A part that still grows belongs to another process. */
export function removeAbandonedParts(cache: string): void {
  const names = existsSync(cache) ? readdirSync(cache, { recursive: true, encoding: 'utf8' }) : [];
  for (const part of names.filter((name) => name.includes('.tmp.')).map((name) => join(cache, name))) {
    const changed = statSync(part, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (changed < Date.now() - ABANDONED_AFTER_MS) rmSync(part, { force: true });
  }
}

/** Whether loading failed on a file that is there but incomplete, rather than on the network. */
export const isDamage = (error: unknown): boolean =>
  error instanceof SyntaxError || /protobuf|Load model from|ModelProto/i.test(String(error));
