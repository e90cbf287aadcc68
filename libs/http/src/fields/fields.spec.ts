import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { json, list, nested } from './containers.js';
import { completeOf, Nullable, partialOf, Required, Rule, WithDefault } from './dto.js';
import { parse, tryParse } from './parse.js';
import { bool, email, int, label, num, oneOf, text } from './scalars.js';
import { date, instant } from './times.js';

class Row {
  @Required(int({ min: 1 })) quantity;
}

class BedInput {
  @Required(label()) name;
  @WithDefault(oneOf(['soil', 'coco']), 'soil') substrate;
  @WithDefault(list(nested(Row)), []) rows;
  @Nullable(num({ above: 0 })) width;
  @Rule('Must not be below the width.', (bed) => bed.length === null || bed.length >= bed.width)
  @Nullable(num())
  length;
  @Nullable(json(), { keep: true }) extras;
}

const problems = (shape, input) => tryParse(shape, input).problems.map(({ field, code }) => `${field} ${code}`);

describe('input', () => {
  it('keeps at most 30 marks on a letter', () => {
    expect(parse(label(), `x${'\u0301'.repeat(5e5)}${'\u0316'.repeat(5e5)}y`)).toBe(`x${'\u0301'.repeat(30)}y`);
  });

  it('gets its defaults, and loses what is not declared', () => {
    expect(parse(BedInput, { name: 'Su\u0308ß', substrate: null, tenant_key: 'x' })).toEqual({
      name: 'Süß',
      substrate: 'soil',
      rows: [],
      width: null,
      length: null,
      extras: null,
    });
  });

  it('is refused with the place and code of each problem', () => {
    expect(problems(BedInput, { substrate: 'mud', rows: [{ quantity: 1.5 }, { quantity: 0 }], width: 0 })).toEqual([
      'body.name missing',
      'body.substrate enum',
      'body.rows.0.quantity int_parsing',
      'body.rows.1.quantity greater_than_equal',
      'body.width greater_than',
    ]);
    expect(problems(BedInput, { name: 'Bed', width: 2, length: 1 })).toEqual(['body.length value_error']);
  });

  it('may be partial, and a full update leaves out the fields to keep', () => {
    expect(parse(partialOf(BedInput), { name: null, width: 2 })).toEqual({ width: 2 });
    expect(parse(completeOf(BedInput), { name: 'Bed' })).not.toHaveProperty('extras');
    expect(parse(completeOf(BedInput), { name: 'Bed', extras: null })).toMatchObject({ width: null, extras: null });
  });

  it.each([
    [text({ max: 1 }), '🌱', '🌱'],
    [text(), 'half \ud83c', 'half \ufffd'],
    [text(), 'a\0b', undefined],
    [label(), '  ', undefined],
    [num(), '5.8', 5.8],
    [num(), '5,8', undefined],
    [num(), '', undefined],
    [bool(), 'False', false],
    [email(), 'Demo@Kamerplanter.local', 'demo@kamerplanter.local'],
    [email(), '"a\r\nb"@x.example', undefined],
    [date(), '2027-02-29', undefined],
    [instant(), '2026-07-01 12:00:00.123456', '2026-07-01T10:00:00.123Z'],
    [instant(), '2026-07-01T12:00:00 05:30', '2026-07-01T06:30:00.000Z'],
    [instant(), '2026-02-30T12:00:00Z', undefined],
    [instant(), 1_782_907_200, '2026-07-01T12:00:00.000Z'],
    [instant(), '1782907200000', '2026-07-01T12:00:00.000Z'],
  ])('case %# reads as expected', (kind, input, value) => {
    expect(tryParse(kind, input, { timezone: 'Europe/Berlin' }).value).toBe(value);
  });

  it('is either accepted or refused with a reason, whatever it is', () => {
    const fields = Object.fromEntries(['name', 'rows', 'width', 'extras'].map((name) => [name, fc.jsonValue()]));
    const property = fc.property(fc.record(fields, { requiredKeys: [] }), (input) => {
      const result = tryParse(BedInput, input);
      expect(result.value === undefined).toBe(result.problems.length > 0);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

it('a reply shows declared fields only, and all of them', () => {
  expect(nested(BedInput).show({ name: 'Bed', password_hash: 'x', rows: [{ quantity: 1, rev: 'x' }] })).toEqual({
    name: 'Bed',
    substrate: 'soil',
    rows: [{ quantity: 1 }],
    width: null,
    length: null,
    extras: null,
  });
});
