import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { describeError } from '#config';
import { digest } from '../chunks/passage.js';
import type { Source, SourceList } from '../indexing/source.js';
import { passagesOf } from './guide-passages.js';
import { MAX_GUIDE_BYTES } from './guide-yaml.js';
import { readGuide } from './read-guide.js';

const EXTENSION = /\.ya?ml$/i;
const LANGUAGE_SUFFIX = /\.([a-z]{2})$/;

/** Hidden names are an editor's copies, or the second path to each file of a Kubernetes volume. */
const isGuideFile = (path: string) => EXTENSION.test(path) && !path.split(sep).some((part) => part.startsWith('.'));

async function bytesOf(file: string): Promise<Buffer> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new Error('This is not a file.');
  if (stats.size > MAX_GUIDE_BYTES) throw new Error('The file is larger than the limit of 1 MiB.');
  return readFile(file);
}

async function fileSource(folder: string, path: string, prefix: string): Promise<Source> {
  const file = join(folder, path);
  const origin = prefix + path.replaceAll(sep, '/');
  const stem = path.replaceAll(sep, '/').replace(EXTENSION, '');
  const content = await bytesOf(file).catch((error: unknown) => new Error(describeError(error)));
  return {
    origin,
    label: path,
    isFile: true,
    fingerprint: content instanceof Error ? '' : digest(content),
    passages() {
      if (content instanceof Error) throw content;
      const { guide } = readGuide(content, {
        category: basename(dirname(file)),
        language: LANGUAGE_SUFFIX.exec(stem)?.[1],
      });
      return passagesOf(guide, {
        sourceType: 'care_rule',
        key: `${basename(stem)
          .replace(/[^\w.-]+/g, '-')
          .slice(0, 80)}-${digest(origin).slice(0, 6)}`,
        name: basename(stem),
        translationKey: prefix + stem.replace(LANGUAGE_SUFFIX, ''),
      });
    },
  };
}

/** The guide files in `folders`, at any depth. Two folders may hold files of the same name. */
export async function guidesIn(folders: readonly string[]): Promise<SourceList> {
  const list: SourceList = { sources: [], unreadable: [] };
  for (const [index, folder] of [...new Set(folders)].entries()) {
    const prefix = `guides/${index}/`;
    try {
      const paths = (await readdir(folder, { recursive: true })).filter(isGuideFile).sort();
      list.sources.push(...(await Promise.all(paths.map((path) => fileSource(folder, path, prefix)))));
    } catch (error) {
      list.unreadable.push({ prefix, reason: `A folder of KNOWLEDGE_DIR cannot be read (${describeError(error)}).` });
    }
  }
  return list;
}
