import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readGuide } from './read-guide.js';

const GUIDE =
  'title: Düngung\nlanguage: de-DE\ntags: ec, 12\nchunks:\n  - id: 7\n    content: |\n      Größe – 5 °C\n    metadata: {symbol: N}\n';
const read = (source: string) => readGuide(Buffer.from(source));

describe('readGuide', () => {
  it.each([
    ['UTF-8', Buffer.from(GUIDE)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${GUIDE.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', iconv.encode(GUIDE, 'utf-16be', { addBOM: true })],
    ['Windows-1252', iconv.encode(GUIDE, 'windows-1252')],
    ['decomposed umlauts', Buffer.from(GUIDE.normalize('NFD'))],
    ['a closing document marker', Buffer.from(`---\n${GUIDE}---\n`)],
  ])('reads %s', (_form, bytes) => {
    expect(readGuide(bytes, { category: 'duengung' }).guide).toMatchObject({
      title: 'Düngung',
      language: 'de',
      category: 'duengung',
      tags: ['ec', '12'],
      chunks: [{ id: '7', content: 'Größe – 5 °C', metadata: { symbol: 'N' } }],
    });
  });

  const laughs = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`).join('\n');

  it.each([
    ['an empty file', '', /Line 1, column 1: A guide is a YAML map/],
    ['no chunks', 'title: x\n', /\(chunks\): Is required/],
    ['only empty chunks', 'chunks:\n  - id: a\n', /Line 2, column 3 \(chunks\): Must have a chunk/],
    ['a repeated id', 'chunks:\n  - {id: a, title: x}\n  - {id: a, title: y}\n', /Line 3, column 10 .*Another chunk/],
    ['a tab', 'chunks:\n\t- title: x\n', /Line 2, column 1: Tabs/],
    ['two documents', `${GUIDE}---\n${GUIDE}`, /Line 9, column 1: .*second document/],
    ['deep nesting', `chunks: ${'['.repeat(100_000)}`, /nest at most 20 deep/],
    ['a huge map', `chunks: {${'a,'.repeat(100_000)}}`, /at most 2000 entries/],
    ['multiplying aliases', `k0: &k0 [a]\n${laughs}`, /Line 2, column 10: Excessive alias/],
    ['a long text repeated by alias', `a: &a ${'x'.repeat(500_000)}\nchunks: [${'*a,'.repeat(9)}]`, /aliases expanded/],
    ['a map merged too often', `a: &a {b: ${'x'.repeat(9000)}}\nc: [${'{<<: *a},'.repeat(300)}]`, /aliases expanded/],
    ['an alias without its anchor', 'chunks: *c', /Line 1, column 9: Unresolved alias/],
    ['half a million errors', `a: "${'\\q'.repeat(500_000)}"`, /Line 1, column 5: Invalid escape/],
    ['stray brackets', ']'.repeat(100_000), /Line 1, column 1: Unexpected/],
    ['empty documents', '---\n'.repeat(1000), /many documents/],
    ['long tags', `chunks: [{title: a}]\ntags: [${`${'x'.repeat(200)},`.repeat(11)}]`, /Line 2.*2000 characters/],
    ['an alias to itself', 'chunks: &c\n  - metadata: {again: *c}\n', /aliases expanded/],
  ])('refuses %s', (_case, source, message) => {
    expect(() => read(source)).toThrow(message);
  });
});

it.each([
  ['[Why?, " How? "]', ['Why?', 'How?'], 0],
  ['"Why?\\nHow?"', ['Why?', 'How?'], 0],
  ['[{ q: Why?, a: Because. }]', [], 1],
  [`[${'Why?, '.repeat(31)}]`, [], 1],
])('keeps a chunk whose questions are %s', (written, questions, warned) => {
  const { guide, warnings } = readGuide(Buffer.from(`chunks: [{ content: Water less., questions: ${written} }]`));
  expect(guide.chunks[0].questions).toEqual(questions);
  expect(warnings.filter((warning) => warning.includes('questions'))).toHaveLength(warned);
});
