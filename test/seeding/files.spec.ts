import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSeedFiles } from '#seeding';
import { seedFolder } from '../../apps/api/test/catalog/seed-folder.js';
import { load } from './load.js';

const TEXT = 'species:\n  - scientific_name: Daucus carota\n    common_names: [Möhre]\n';

describe('seed files', () => {
  it('are read in the known order, then alphabetically, without schemas and hidden files', () => {
    const names = ['b.YML', 'A.yaml', 'ipm.yaml', 'species.yaml', 'a.schema.yaml', '._b.yaml', 'notes.txt'];
    const { path } = seedFolder(Object.fromEntries(names.map((name) => [name, ''])));
    expect(readSeedFiles([path]).map((file) => basename(file.path))).toEqual([
      'species.yaml',
      'ipm.yaml',
      'A.yaml',
      'b.YML',
    ]);
    expect(() => readSeedFiles([`${path}/none`])).toThrow(/SEED_DIR.*none/);
  });

  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['Windows-1252', Buffer.from(TEXT, 'latin1')],
    ['a stray byte', Buffer.concat([Buffer.from(`${TEXT}# süß `), Buffer.of(0xff)])],
    ['decomposed umlauts', Buffer.from(TEXT.normalize('NFD'))],
  ])('may have %s', async (_name, bytes) => {
    expect((await load(bytes)).species).toMatchObject([{ common_names: ['Möhre'] }]);
  });

  it('may use anchors, merge keys, repeated keys and unknown fields', async () => {
    const data = await load(
      'species:\n  - &herb {scientific_name: A a, base_temp: 1, base_temp: 2, mine: 1}\n  - {<<: *herb, scientific_name: B b}',
    );
    expect(data).toMatchObject({ species: [{ base_temp: 2 }, { scientific_name: 'B b', base_temp: 2 }], warnings: [] });
  });

  it('warn of a name that differs from another only in case', async () => {
    const { warnings } = await load(TEXT, 'species:\n  - scientific_name: daucus carota');
    expect(warnings).toEqual([
      '2.yaml:2:5: "daucus carota" differs from "Daucus carota" only in case, and is a second species.',
    ]);
  });

  it.each([
    ['a: [1', '1.yaml:1:6'],
    ['a: 1\nb: *none', '1.yaml:2:4'],
    ['a: 1\n---\nb: 2', 'only one document'],
  ])('stop everything when they are %j', async (text, message) => {
    await expect(load(text)).rejects.toThrow(message);
  });

  it("lose only the bad part when they are a user's", async () => {
    const data = await load(
      'species:\n  - just text\n  - {genus: Nameless}\n  - {scientific_name: A a, bloom_months: [1, 13]}\n  - {scientific_name: B b}\ncultivars:\n  C c: [{name: Lost}]\npests: 3\nspecis: []',
      '- a list',
    );
    expect(data.species).toMatchObject([{ scientific_name: 'B b' }]);
    expect(data.warnings.toSorted()).toEqual([
      '1.yaml:2:5: Expected a record with fields, so this is skipped.',
      '1.yaml:3:5: A species without scientific_name is skipped.',
      '1.yaml:4:46: Invalid species "A a", bloom_months.1: Must be at most 12.',
      '1.yaml:7:9: Unknown species "C c".',
      '1.yaml:8:1: Expected a list, so this is skipped.',
      '1.yaml:9:1: The section "specis" is not used.',
      '2.yaml:1:1: Expected a map of sections, such as "species:", so this is skipped.',
    ]);
  });

  it.each([
    [
      'toxicity: {is_toxic_cat: true}',
      '1.yaml:3:16: Invalid species "A a", toxicity.is_toxic_cat: There is no such field.',
    ],
    ['family: Nulaceae', '1.yaml:3:5: Unknown botanical family "Nulaceae".'],
  ])('are refused when built in and holding %j', async (line, message) => {
    await expect(load({ text: `species:\n  - scientific_name: A a\n    ${line}`, builtIn: true })).rejects.toThrow(
      message,
    );
  });

  it('need only the natural key of a record', async () => {
    const data = await load(`
      pests: [{scientific_name: P p}]
      diseases: [{scientific_name: D d}]
      treatments: [{name: T}]
      fertilizers: [{product_name: F}]
      nutrient_plans: [{name: N, phase_entries: [{sequence_order: 1}]}]
      location_types: [{key: shed}]`);
    expect(data).toMatchObject({
      warnings: [],
      pests: [{ common_name: 'P p' }],
      diseases: [{ pathogen_type: null }],
      location_types: [{ key: 'shed', name: 'shed' }],
      nutrient_plan_entries: { length: 1 },
    });
  });
});
