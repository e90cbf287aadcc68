import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NUMBER_STYLES, readQuantity } from './numbers.js';
import { Gap, Refusal } from './refusal.js';
import { Scale } from './scale.js';
import { vpdSeries } from './vpd.js';

const SEEDED = { seed: 6, numRuns: 300 };

function read(metric, value, unit = null) {
  const scale = Scale.of(metric, unit);
  return scale instanceof Refusal ? scale : scale.read(value);
}

describe('units', () => {
  it.each([
    ['ec', 1200, '\u00b5S/cm', 1.2],
    ['ec', 1200, '\u03bcS/cm', 1.2],
    ['ec', 1200, 'uS/cm', 1.2],
    ['ec', 1.2, 'dS/m', 1.2],
    ['ec', 600, 'ppm500', 1.2],
    ['ec', 840, 'ppm (700)', 1.2],
    ['ec', '1200 µS', null, 1.2],
    ['temperature', 86, '°F', 30],
    ['temperature', 86, '℉', 30],
    ['temperature', 293.15, 'K', 20],
    ['temperature', '−3,5', 'ºC', -3.5],
    ['humidity', '55%', '%RH', 55],
    ['vpd', 12, 'hPa', 1.2],
    ['ppfd', 400, 'µmol·m⁻²·s⁻¹', 400],
    ['illuminance', 2, 'klx', 2000],
    ['ph', '5,8', null, 5.8],
    ['ph', 0, '', 0],
  ])('%s %s in %s is %s', (metric, value, unit, stored) => expect(read(metric, value, unit)).toBe(stored));

  it.each([
    ['ec', 2920, null, /looks like µS\/cm/],
    ['ec', 35, '%', /not a unit of EC/],
    ['ec', 600, 'ppm', /ppm500 or ppm700/],
    ['ph', 58, null, /0 to 14\.$/],
    ['temperature', 75, null, /looks like °F/],
    ['humidity', 12, 'g/m³', /not a unit of Humidity/],
    ['co2', '1,200', null, /could be 1200 or 1\.2/],
    ['co2', '12 bananas', null, /not a unit/],
    ['co2', '0x10', null, /not a/],
    ['co2', '1e999', null, /not a number/],
    ['co2', true, null, /must be a number/],
  ])('refuses %s %s in %s', (metric, value, unit, reason) => expect(read(metric, value, unit).reason).toMatch(reason));

  it.each(['unavailable', 'Unknown', '', ' ', null, 'NaN', 'n/a'])('takes %o as a gap', (value) =>
    expect(read('ph', value)).toBeInstanceOf(Gap),
  );

  it('stores the same quantity whichever unit it comes in', () => {
    const units = [
      ['temperature', '°F', (celsius) => celsius * 1.8 + 32],
      ['water_temperature', 'K', (celsius) => celsius + 273.15],
      ['ec', 'µS/cm', (ec) => ec * 1000],
      ['ec', 'dS/m', (ec) => ec],
      ['ec', 'mS/m', (ec) => ec * 100],
      ...[500, 640, 700].map((scale) => ['ec', `ppm${scale}`, (ec) => ec * scale]),
      ['vpd', 'hPa', (kpa) => kpa * 10],
      ['vpd', 'mbar', (kpa) => kpa * 10],
      ['vpd', 'Pa', (kpa) => kpa * 1000],
      ['illuminance', 'klx', (lux) => lux / 1000],
      ['illuminance', 'fc', (lux) => lux / 10.7639],
    ];
    const hundredths = fc.integer({ min: 0, max: 1500 });
    fc.assert(
      fc.property(fc.constantFrom(...units), hundredths, fc.boolean(), ([metric, unit, inUnit], amount, loud) => {
        expect(read(metric, inUnit(amount / 100), loud ? unit.toUpperCase() : unit)).toBe(amount / 100);
      }),
      SEEDED,
    );
  });
});

describe('numbers', () => {
  const written = fc.tuple(
    fc.integer({ min: -2e9, max: 2e9 }),
    fc.integer({ min: 0, max: 6 }),
    fc.constantFrom(['en', 'point'], ['de-CH', 'point'], ['de', 'comma'], ['fr', 'comma'], ['sv', 'comma']),
    fc.boolean(),
  );

  it("are read exactly in their writer's style, and without it rightly or not at all", () => {
    fc.assert(
      fc.property(written, ([digits, decimals, [locale, mark], useGrouping]) => {
        const amount = digits / 10 ** decimals;
        const text = amount.toLocaleString(locale, { useGrouping, maximumFractionDigits: 6 });
        expect(readQuantity(text, NUMBER_STYLES[mark])).toEqual({ amount, unit: '' });
        const blind = readQuantity(text, NUMBER_STYLES.unknown);
        if (blind instanceof Refusal) expect(blind.reason).toContain('ambiguous');
        else expect(blind.amount).toBe(amount);
      }),
      SEEDED,
    );
  });

  it.each(['1,2,3', '1.2.3', '12 34', '1,20.5', '5-', '(5)', '5²', '--5', '.', '1..2'])('%s is none', (text) =>
    expect(readQuantity(text, NUMBER_STYLES.point)).toBeInstanceOf(Refusal),
  );
});

describe('VPD', () => {
  const at = (hour, value) => ({ time: hour * 3_600_000, value });

  it('pairs each value with the latest of the other series, unless that is hours old', () => {
    const temperatures = [at(0, (62 - 32) / 1.8), at(1, 25), at(9, 25)];
    expect(vpdSeries(temperatures, [at(0, 74.4), at(2, 100)])).toEqual([at(0, 0.49), at(1, 0.81), at(2, 0)]);
  });
});
