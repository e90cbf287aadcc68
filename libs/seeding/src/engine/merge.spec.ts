import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeThreeWay } from './merge.js';

const value = fc.constantFrom(null, 0, 1, 'text', [], ['a']);
const record = fc.record(
  { a: value, b: value, inner: fc.oneof(value, fc.record({ c: value, d: value }, { noNullPrototype: true })) },
  { noNullPrototype: true },
);
const holds = (property) => fc.assert(fc.property(record, record, record, property), { seed: 5 });

it('gives the file where nobody edited', () =>
  holds((base, file) => {
    expect(mergeThreeWay(base, file, base)).toEqual({ values: file, clashes: [] });
  }));

it('keeps every edit while the file is unchanged', () =>
  holds((base, stored) => {
    expect(mergeThreeWay(base, base, stored)).toEqual({ values: stored, clashes: [] });
  }));

it('changes nothing when it is repeated', () =>
  holds((base, file, stored) => {
    const once = mergeThreeWay(base, file, stored);
    expect(mergeThreeWay(base, file, once.values)).toEqual(once);
  }));

it('loses no edit, takes every other change, and reports exactly the clashes', () => {
  const full = fc.record({ a: value, inner: fc.record({ c: value, d: value }) });
  const leaves = ({ a, inner }) => ({ a, 'inner.c': inner.c, 'inner.d': inner.d });
  const property = fc.property(full, full, full, (base, file, stored) => {
    const { values, clashes } = mergeThreeWay(base, file, stored);
    for (const [path, merged] of Object.entries(leaves(values))) {
      const [before, wanted, held] = [base, file, stored].map((side) => JSON.stringify(leaves(side)[path]));
      expect(JSON.stringify(merged)).toBe(held === before ? wanted : held);
      expect(clashes.includes(path)).toBe(new Set([before, wanted, held]).size === 3);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it('names a clash inside an object by its path', () => {
  expect(
    mergeThreeWay({ guide: { days: 1, ml: 1 } }, { guide: { days: 2, ml: 2 } }, { guide: { days: 3, ml: 1 } }),
  ).toEqual({ values: { guide: { days: 3, ml: 2 } }, clashes: ['guide.days'] });
});
