import fc from 'fast-check';
import iconv from 'iconv-lite';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { useServer } from '#test';
import { WITHOUT_BUILT_IN_DATA } from '../garden/fixtures.js';
import { newTent } from './tent.js';

const server = useServer(WITHOUT_BUILT_IN_DATA);

async function newImporter() {
  const home = await newTent(server);
  const send = (file, query = {}) =>
    home.garden.post(
      `/observations/import?${new URLSearchParams({ location_key: home.tent.key, ...query }).toString()}`,
      file,
    );
  const stored = async (filters = {}) =>
    (await home.query(filters)).map(({ time, metric, value }) => `${time.slice(0, 16)} ${metric} ${value}`);
  return { ...home, send, stored };
}

describe('a logger file', () => {
  const file =
    '\ufeffTimestamp,Temperature_Fahrenheit,EC (µS/cm),Battery\n2025-06-01 12:00,77,1200,90\n2025-06-01 12:01,n/a,1300,90\n';

  it('is explained by a dry run, stored with its own times, and not stored twice', async () => {
    const { send, stored } = await newImporter();
    const { body: preview } = await send(file, { dry_run: true });
    expect(preview).toMatchObject({
      inserted: 3,
      rows: 2,
      skipped: [{ index: 1, line: 3, column: 'Temperature_Fahrenheit' }],
    });
    expect(preview.columns).toMatchObject([
      { name: 'Timestamp', role: 'time' },
      { role: 'value', metric: 'temperature', unit: 'Fahrenheit', stored_unit: '°C', readings: 1 },
      { role: 'value', metric: 'ec', readings: 2 },
      { name: 'Battery', role: 'ignored' },
    ]);
    expect(await stored()).toEqual([]);

    const form = new FormData();
    form.set('file', new Blob([file]), 'logger.csv');
    expect(await send(form)).toMatchObject({ status: 201, body: { ...preview, dry_run: false } });
    for (const dry_run of [true, false])
      expect((await send(file, { dry_run })).body).toMatchObject({ inserted: 0, duplicates: 3 });
    expect(await stored()).toEqual([
      '2025-06-01T10:00 ec 1.2',
      '2025-06-01T10:00 temperature 25',
      '2025-06-01T10:01 ec 1.3',
    ]);
  });

  it.each([
    ['a title, split times and units', 'Zelt 1\n\nDatum;Uhrzeit;Temperatur\n;;°F\n01.06.25;12:00;77,0\nSumme;;77'],
    ['a zone in the header', 'sep=,\n"#","Date Time, GMT-04:00","Temp, °C"\n1,06/01/25 06:00:00 AM,25\n2,06/13/25,'],
    ['the order in the header', 'Time(DD/MM/YYYY H:mm:ss),Temperature(°C)\n01/06/2025 12:00:00,25'],
    ['month names and two units', 'Date,Temp (℃),Temp (℉),DPT(℃)\n"Jun 01, 2025 12:00",25,77,9'],
    ['a repeated header', 'time\ttemp\n1748772000\t25\ntime\ttemp\n'],
  ])('is read with %s', async (_kind, text) => {
    const { send, stored } = await newImporter();
    await send(text);
    expect(await stored()).toEqual(['2025-06-01T10:00 temperature 25']);
  });

  it('gives the same readings however it was saved', async () => {
    const { send, values } = await newImporter();
    const dialects = fc.record({
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
      delimiter: fc.constantFrom(',', ';', '\t'),
      newline: fc.constantFrom('\n', '\r\n', '\r'),
      locale: fc.constantFrom('en', 'de', 'fr'),
      format: fc.constantFrom('yyyy-MM-dd HH:mm', 'dd.MM.yyyy HH:mm', 'M/d/yyyy h:mm a', 'd/M/yyyy H:mm', 'X'),
      quoteAll: fc.boolean(),
    });
    const rows = Array.from({ length: 4 }, (_, at) => [
      DateTime.fromISO('2025-03-10T18:30', { zone: 'Europe/Berlin' }).plus({ days: at }),
      1199.5 + at / 2,
    ]);
    const property = fc.asyncProperty(dialects, async ({ encoding, delimiter, newline, locale, format, quoteAll }) => {
      const cells = rows.map(([time, ec]) => [
        time.toFormat(format, { locale: 'en' }),
        ec.toLocaleString(locale).replace('\u202f', '\u00a0'),
      ]);
      const lines = [['Zeit', 'Leitfähigkeit (µS/cm)'], ...cells].map((line) =>
        line.map((cell) => (quoteAll || cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter),
      );
      const { body } = await send(iconv.encode(lines.join(newline), encoding, { addBOM: quoteAll }));
      expect(body).toMatchObject({
        skipped: [],
        first_time: '2025-03-10T17:30:00.000Z',
        last_time: '2025-03-13T17:30:00.000Z',
      });
      expect(await values()).toEqual([1.1995, 1.2, 1.2005, 1.201]);
    });
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it('keeps both passes of the hour that occurs twice, in either direction', async () => {
    const rows = ['01:30,1', '02:00,2', '02:30,3', '02:00,4', '02:30,5', '03:00,6'].map((row) => `2025-10-26 ${row}`);
    for (const ordered of [rows, rows.toReversed()]) {
      const { send, values } = await newImporter();
      await send(['time,ph', ...ordered].join('\n'));
      expect(await values()).toEqual([1, 2, 3, 4, 5, 6]);
    }
  });

  it('is settled by its very last date, and committed in several batches', async () => {
    const { send, query } = await newImporter();
    const start = DateTime.utc(2025, 2, 8);
    const rows = Array.from(
      { length: 7201 },
      (_, minutes) => `${start.plus({ minutes }).toFormat('dd/MM/yyyy HH:mm')},6`,
    );
    expect((await send(['Time (UTC),pH', ...rows].join('\n'))).body).toMatchObject({
      inserted: 7201,
      date_order: 'day_first',
    });
    expect((await query({ resolution: 'daily' })).map(({ count }) => count)).toEqual([
      1380, 1440, 1440, 1440, 1440, 61,
    ]);
  });
});

describe('a doubtful file', () => {
  it.each([
    ['time,ph\n01/02/2025 10:00,6', 'day-first or month-first', { date_order: 'month_first' }, '2025-01-02T09:00 ph 6'],
    ['time,temperature\n2025-01-02,68', 'look like °F', { unit: '°F' }, '2025-01-01T23:00 temperature 20'],
    [
      'time,temp in,temp out\n2025-01-02,20,3',
      'same metric and target',
      { ignore_columns: '3' },
      '2025-01-01T23:00 temperature 20',
    ],
    ['time,value\n2025-01-02,6', 'does not say what it measures', { metric: 'ph' }, '2025-01-01T23:00 ph 6'],
  ])('%j is refused until the request settles it', async (file, reason, option, reading) => {
    const { send, stored } = await newImporter();
    expect(await send(file)).toMatchObject({ status: 422, body: { message: expect.stringContaining(reason) } });
    await send(file, option);
    expect(await stored()).toEqual([reading]);
  });

  it.each([
    ['', 'empty'],
    ['2025-01-01,6', 'No header'],
    ['PK\x03\x04', 'not CSV'],
    ['time,ph\n2025-01-01,6\n2025-01-02,"6\n2025-01-03,6', 'line 3'],
    ['time,ph\n2025-01-01,6\ntime,ec\n2025-01-02,2', 'Line 3 is a header'],
    ['time,EC (%)\n2025-01-01,6', 'not a unit of EC'],
  ])('%j is refused, and nothing of it stored', async (file, reason) => {
    const { send, stored } = await newImporter();
    expect(await send(file)).toMatchObject({ status: 422, body: { message: expect.stringContaining(reason) } });
    expect(await stored()).toEqual([]);
  });

  it('counts lines past any number of blank ones', async () => {
    const { body } = await (await newImporter()).send(`time,ph\n2025-01-01,6${'\n'.repeat(300_000)}2025-01-02,x`);
    expect(body).toMatchObject({ inserted: 1, skipped: [{ line: 300_002 }] });
  });

  it.each([
    ['a header', `time${',ph'.repeat(1e4)}\n2025-01-01,6`, 1],
    ['a row of empty cells', `time,ph\n2025-01-01,6\n${','.repeat(1e6)}`, 3],
  ])('%s that is too long is named as the cause', async (_what, file, line) => {
    const { body } = await (await newImporter()).send(file);
    expect(body.message).toMatch(new RegExp(`from line ${line} on.*16384 characters`));
  });

  it.each([
    ['time,ph\n2025-01-01,5,8', 'needs quotation marks'],
    ['time;co2\n2025-01-01;1.200', 'ambiguous'],
    ['time,ph\n2025-02-30,6', 'not a time'],
    ['time,ph\n1970-01-01 10:00,6', 'clock'],
  ])('%j has its row skipped', async (file, reason) => {
    const { body } = await (await newImporter()).send(file);
    expect(body).toMatchObject({ inserted: 0, skipped: [{ line: 2, reason: expect.stringContaining(reason) }] });
  });
});

it("reads Home Assistant's history, with each sensor's own unit", async () => {
  const { send, stored, garden, tent } = await newImporter();
  await garden.create('/sensors', {
    name: 'Probe',
    metric_type: 'temperature',
    ha_entity_id: 'sensor.probe',
    unit_of_measurement: '°F',
  });
  const file = [
    'entity_id,state,last_changed',
    'sensor.probe,77,2025-06-01T10:00:00.000Z',
    'sensor.tent_humidity,unavailable,2025-06-01T10:00:00.000Z',
    'sensor.tent_humidity,55.125,2025-06-01T10:05:00.000Z',
    'switch.fan,on,2025-06-01T10:00:00.000Z',
  ].join('\n');
  await send(file, { dry_run: true });
  expect(await garden.read('/sensors')).toMatchObject([{ location_key: null }]);

  const { body } = await send(file);
  expect(body.columns.map(({ role }) => role)).toEqual(['entity_id', 'value', 'value', 'ignored', 'time']);
  expect(await stored({ location_key: tent.key })).toEqual([
    '2025-06-01T10:00 temperature 25',
    '2025-06-01T10:05 humidity 55.125',
  ]);
  expect((await garden.read('/sensors')).map(({ name }) => name)).toEqual(['Probe', 'sensor.tent_humidity']);

  const exported = (await garden.get('/observations/?format=csv')).body;
  expect((await send(exported)).body).toMatchObject({ inserted: 0, duplicates: 2 });
});
