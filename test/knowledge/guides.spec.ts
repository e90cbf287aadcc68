import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const ROOT = join(import.meta.dirname, '../..');
const CATEGORIES = ['diagnostics', 'environment', 'fertilization', 'general', 'irrigation', 'outdoor', 'phases'];
const LANGUAGES = ['de', 'en'];
// Stems that occur only when an umlaut or ß has been spelt out.
const SPELT_OUT =
  /\bfuer\b|ueber|blaett|bluet|bluehe|dueng|giess|koenn|muess|naehr|schaed|waerm|waesser|gruen|groess/gi;

const read = (path = '') => parse(readFileSync(join(ROOT, path), 'utf8'));
const countWords = (text = '') => text.trim().split(/\s+/).length;
// Sorted, because word order differs; a decimal comma counts as a point.
const figures = (text = '') =>
  (text.match(/\d+(?:[.,]\d+)*/g) ?? []).map((figure) => figure.replaceAll(',', '.')).sort();

const files = readdirSync(join(ROOT, 'knowledge'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml'))
  .sort();
const guides = [...new Set(files.map((file) => file.replace(/\.(de|en)\.yaml$/, '')))];

const knownNames = new Set();
for (const { scientific_name: name } of read('seed/species.yaml').species) knownNames.add(name).add(name.split(' ')[0]);

describe('the collection of guides', () => {
  it('has at least 48 guides', () => {
    expect(guides.length).toBeGreaterThanOrEqual(48);
  });

  it('has every guide in both languages', () => {
    expect(files).toEqual(guides.flatMap((guide) => LANGUAGES.map((language) => `${guide}.${language}.yaml`)).sort());
  });

  it('fills the seven categories and no others', () => {
    expect([...new Set(guides.map((guide) => dirname(guide)))].sort()).toEqual(CATEGORIES);
  });

  it('uses each file name in one category only', () => {
    expect(new Set(guides.map((guide) => basename(guide))).size).toBe(guides.length);
  });
});

describe.each(guides)('%s', (guide) => {
  const en = read(`knowledge/${guide}.en.yaml`);
  const de = read(`knowledge/${guide}.de.yaml`);
  const chunks = [...en.chunks, ...de.chunks];

  it('states its language and lies in the folder of its category', () => {
    expect(en).toMatchObject({ language: 'en', category: dirname(guide) });
    expect(de).toMatchObject({ language: 'de', category: dirname(guide) });
  });

  it('has six or more chunks with distinct ids', () => {
    expect(en.chunks.length).toBeGreaterThanOrEqual(6);
    expect(new Set(chunks.map((chunk) => chunk.id)).size).toBe(en.chunks.length);
  });

  it('has 80 to 200 words in each chunk', () => {
    for (const { title, content } of chunks) {
      expect(countWords(content), title).toBeGreaterThanOrEqual(80);
      expect(countWords(content), title).toBeLessThanOrEqual(200);
    }
  });

  it('has the same chunk ids, topics and figures in both languages', () => {
    const [english, german] = [en, de].map((version) =>
      [...version.chunks].map(({ id, metadata, content }) => ({
        id,
        topic: metadata.topic,
        figures: figures(content),
      })),
    );
    expect(german).toEqual(english);
    expect(chunks.filter((chunk) => !chunk.metadata.topic)).toEqual([]);
  });

  it('has six or more questions for each chunk', () => {
    expect(chunks.filter(({ questions = [] }) => new Set(questions).size < 6).map(({ id }) => id)).toEqual([]);
  });

  it('writes real umlauts in German', () => {
    const text = [de.title, ...[...de.chunks].flatMap(({ title, content }) => [title, content])].join('\n');
    expect(text).toMatch(/[äöü]/);
    expect(text.match(SPELT_OUT)).toBeNull();
  });

  it('names only species and genera of the master data', () => {
    expect(chunks.flatMap((chunk) => chunk.metadata.species ?? []).filter((name) => !knownNames.has(name))).toEqual([]);
  });
});
