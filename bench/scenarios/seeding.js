// Seeds the folders of SEED_DIR, or the built-in files. BENCH_ROUNDS sets how often each piece of work is timed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { parse, parseDocument, visit } from 'yaml';
import { startContext } from '#api';
import { Log, Settings } from '#config';
import { decodeText } from '#http';
import { loadSeedData, readSeedFiles, Seeder } from '#seeding';
import { median, milliseconds } from '../support/measure.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const COPIES = 10;
const YAML_OPTIONS = { uniqueKeys: false, merge: true };
const NAME_FIELDS = ['scientific_name', 'common_name', 'name', 'product_name', 'kit_id'];

/** The time of a first seeding on an empty database, and of the next one. */
async function timeSeeding(env, SEED_DIR) {
  // A command that seeds also indexes the text of any guides, which is no part of seeding. This folder has none.
  const settings = new Settings({ ...env, SEED_DIR, KNOWLEDGE_DIR: import.meta.dirname }, 'command');
  const app = await startContext(settings, new Log(settings, { write() {} }));
  const seed = () => app.get(Seeder).seedIfChanged();
  try {
    return { first: await milliseconds(seed), unchanged: await milliseconds(seed) };
  } finally {
    await app.close();
  }
}

/** Copies of the files in which every record has another name, so that none merges with another. */
async function writeCopies(files, root) {
  const { kinds } = await loadSeedData(files);
  const records = [...kinds]
    .filter(([{ naturalKey }]) => NAME_FIELDS.includes(naturalKey[0]))
    .flatMap(([, all]) => [...all.values()]);
  const names = new Set(records.flatMap(({ values }) => NAME_FIELDS.flatMap((field) => values?.[field] ?? [])));
  const folders = Array.from({ length: COPIES }, (_, copy) => join(root, `copy-${copy}`));
  for (const folder of folders) mkdirSync(folder);
  for (const { path, bytes } of files) {
    const source = decodeText(bytes);
    const named = [];
    visit(parseDocument(source, YAML_OPTIONS), {
      Scalar: (_key, node) => {
        if (names.has(node.value)) named.push(node);
      },
    });
    for (const [copy, folder] of folders.entries()) {
      const pieces = named.map(
        ({ range, value }, index) =>
          source.slice(named[index - 1]?.range[1], range[0]) + JSON.stringify(`${copy}-${value}`),
      );
      writeFileSync(join(folder, basename(path)), pieces.join('') + source.slice(named.at(-1)?.range[1]));
    }
  }
  return folders.join(delimiter);
}

export default async function* seeding({ install }) {
  const { SEED_DIR } = process.env;
  const files = readSeedFiles(new Settings({ SEED_DIR }, 'command').seedDirs);
  const parsing = [];
  const loads = [];
  for (let round = 0; round < ROUNDS; round++) {
    parsing.push(await milliseconds(() => files.forEach(({ bytes }) => parse(decodeText(bytes), YAML_OPTIONS))));
    loads.push(await timeSeeding(await install(), SEED_DIR));
  }
  const first = { work: `First load of ${files.length} seed files`, value: median(loads.map((load) => load.first)) };
  yield {
    work: 'Seeding with unchanged files',
    value: median(loads.map((load) => load.unchanged)),
    unit: 'ms',
    atMost: 50,
  };
  yield { ...first, unit: 'ms', baseline: { work: 'only parsing them', value: median(parsing) }, atMost: 2 };

  const env = await install();
  const tenfold = await timeSeeding(env, await writeCopies(files, env.DATA_DIR));
  yield { work: 'First load of ten times the data', value: tenfold.first, unit: 'ms', baseline: first, atMost: 12 };
}
