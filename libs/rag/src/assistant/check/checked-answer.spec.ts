import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CheckedAnswer } from './checked-answer.js';

const SOURCES = ['first', 'second', 'third'];
const EVIDENCE = 'Feel 3-5 cm deep. Raise the EC to 1.4-1.6 mS/cm. Give 2 ml/l for 10 days, or 1 tsp, up to 1,200 ppm.';

function check(pieces, cutShort = false) {
  const deltas = [];
  const answer = new CheckedAnswer(SOURCES, EVIDENCE, (text) => deltas.push(text));
  for (const piece of [pieces].flat()) answer.push(piece);
  answer.finish(cutShort);
  return { text: answer.text, cited: answer.citations.cited, warnings: [...answer.warnings], deltas };
}

describe('checking a model’s reply', () => {
  it('numbers the sources in the order of citation', () => {
    expect(check('Wait [3]. Then feed. [1, 3] Look again [Source 1].')).toMatchObject({
      text: 'Wait [1]. Then feed. [2][1] Look again [2].',
      cited: ['third', 'first'],
      warnings: [],
    });
  });

  it.each([
    'Raise the EC to 1.6 [1].',
    'Erhöhe den EC auf 1,4 bis 1,6 mS/cm [1].',
    'Gib z. B. ca. 2 Milliliter je Liter, 10 Tage lang [1].',
    'Give a teaspoon, up to 1200 ppm [1].',
    'Expect a drop in growth [1].',
    '1. Wait [1].\n2. Look.\n7. Feed.',
  ])('keeps %j', (text) => expect(check(text)).toMatchObject({ text, warnings: [] }));

  it.each([
    ['Spray daily [4].', 'source'],
    ['Spray daily. [0]', 'source'],
    ['Spray daily [2-9].', 'source'],
    ['Raise the EC to 2.9 [1].', 'figure'],
    ['Give 5 ml [1].', 'figure'],
    ['Give **5**ml/l.', 'figure'],
    ['Give three tablespoons [1].', 'figure'],
    ['Gib einen halben Liter [1].', 'figure'],
    ['Wait 10 weeks [1].', 'figure'],
    ['See https://shop.example/cure [1].', 'link'],
  ])('drops %j', (sentence, reason) => {
    const { text, warnings } = check(`Wait [2]. ${sentence} Look again [2].`);
    expect(text).toBe('Wait [1]. Look again [1].');
    expect(warnings).toEqual([expect.stringContaining(reason)]);
  });

  it('shows nothing of a reply without a citation', () => {
    expect(check('Trust me. It is fine.').deltas).toEqual([]);
  });

  it('leaves out an unfinished sentence', () => {
    expect(check([...'Wait [1]. Never give'], true).text).toBe('Wait [1].');
  });

  it('emits exactly the sound sentences with the right sources, however the stream is cut', () => {
    const sentence = fc.record({
      figure: fc.constantFrom('water', '2 ml', '1.4 mS/cm', '3 ml', '1.45 mS/cm', '77'),
      source: fc.integer({ min: 0, max: 5 }),
      afterStop: fc.boolean(),
      gap: fc.constantFrom(' ', '\n', '\n\n'),
    });
    const cuts = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
    const write = ({ figure, afterStop }, number) =>
      `Give ${figure} now${afterStop ? `. [${number}]` : ` [${number}].`}`;
    const property = fc.property(fc.array(sentence, { maxLength: 8 }), cuts, (sentences, lengths) => {
      const reply = [...sentences.map((each) => write(each, each.source) + each.gap).join('')];
      const pieces = [];
      while (reply.length > 0) pieces.push(reply.splice(0, lengths[pieces.length % lengths.length]).join(''));
      const sound = sentences.filter(
        ({ figure, source }) => SOURCES[source - 1] && ['water', '2 ml', '1.4 mS/cm'].includes(figure),
      );
      const cited = [...new Set(sound.map(({ source }) => SOURCES[source - 1]))];
      const expected = sound.map((each) => write(each, cited.indexOf(SOURCES[each.source - 1]) + 1) + each.gap);

      const result = check(pieces);
      expect(result.deltas.join('')).toBe(expected.join('').trim());
      expect(result.cited).toEqual(cited);
      expect(result.warnings.length > 0).toBe(sound.length < sentences.length);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
