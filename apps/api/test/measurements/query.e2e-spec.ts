import { expect, it } from 'vitest';
import { useServer } from '#test';
import { WITHOUT_BUILT_IN_DATA } from '../garden/fixtures.js';
import { newTent } from './tent.js';

const server = useServer(WITHOUT_BUILT_IN_DATA);

it("cuts days in the tenant's zone, through late readings and a change of zone", async () => {
  const { push, query, moveTo, tent } = await newTent(server);
  const add = (time, value) => push({ location_key: tent.key, metric: 'temperature', time, value });
  const days = async () => (await query({ resolution: 'daily' })).map(({ time, value, count }) => [time, value, count]);
  await add('2025-10-26T22:59:00Z', 20);
  await add('2025-10-26T23:00:00Z', 30);
  await add('2025-10-25T22:00:00Z', 10);
  expect(await days()).toEqual([
    ['2025-10-25T22:00:00.000Z', 15, 2],
    ['2025-10-26T23:00:00.000Z', 30, 1],
  ]);

  await moveTo('Asia/Kolkata');
  await add('2025-10-26T18:15:00Z', 12);
  await add('2025-10-26T18:45:00Z', 40);
  expect(await days()).toEqual([
    ['2025-10-25T18:30:00.000Z', 11, 2],
    ['2025-10-26T18:30:00.000Z', 30, 3],
  ]);
  expect(await query({ resolution: 'daily', from: '2025-10-26T12:00', to: '2025-10-26' })).toMatchObject([
    { min: 10, max: 12 },
  ]);
});

it("gives a plant its location's readings and their VPD, and nothing from next door", async () => {
  const { push, query, values, tent, plant, addLocation } = await newTent(server);
  const time = '2025-06-01T10:00:00Z';
  await push([
    { location_key: tent.key, metric: 'temperature', value: 62, unit: '°F', time },
    { location_key: tent.key, metric: 'humidity', value: 74.4, time },
    { location_key: (await addLocation({ name: 'Shelf' })).key, metric: 'humidity', value: 10, time },
    { plant_key: plant.key, metric: 'ph', value: 6, time },
  ]);
  const metrics = (await query({ plant_key: plant.key })).map(({ metric }) => metric);
  expect(metrics).toEqual(['humidity', 'ph', 'temperature', 'vpd']);
  for (const resolution of ['raw', 'hourly', 'daily']) {
    expect(await values({ plant_key: plant.key, metric: 'vpd', resolution })).toEqual([0.49]);
  }
  await push({ location_key: tent.key, metric: 'vpd', value: 0.7, time });
  expect(await values({ location_key: tent.key, metric: 'vpd' })).toEqual([0.7]);
});

it('picks a resolution that suits a chart', async () => {
  const { push, garden } = await newTent(server);
  await push(
    Array.from({ length: 2400 }, (_, at) => ({
      entity_id: 'sensor.ph',
      metric: 'ph',
      value: 6,
      time: 1748736000 + at * 60,
    })),
  );
  const sizeOf = async (query) => {
    const { headers, body } = await garden.get(`/observations/?${query}`);
    return [headers.get('x-resolution'), body.length];
  };
  expect(await sizeOf('')).toEqual(['raw', 2400]);
  expect(await sizeOf('resolution=auto')).toEqual(['hourly', 40]);
  expect(await sizeOf('resolution=auto&from=1748736000000&to=1748739600000')).toEqual(['raw', 61]);
  expect((await garden.get('/observations/?from=2025-02-01&to=2025-01-01')).status).toBe(422);
});

it('keeps the series of several places apart, each with its own VPD and its own limit', async () => {
  const { push, query, values, garden, tent, addLocation } = await newTent(server);
  const [shelf, porch] = [await addLocation({ name: 'Shelf' }), await addLocation({ name: 'Porch' })];
  const minutes = (count, { key }, metric, value) =>
    Array.from({ length: count }, (_, at) => ({ location_key: key, metric, value, time: 1748736000 + at * 60 }));
  await push([
    ...[tent, shelf, porch].flatMap((place) => minutes(1, place, 'temperature', 20)),
    ...minutes(1, tent, 'humidity', 50),
    ...minutes(1, shelf, 'humidity', 90),
    ...minutes(1, porch, 'humidity', 10),
    ...minutes(1, porch, 'vpd', 0.7),
  ]);
  expect((await values({ metric: 'vpd' })).sort((a, b) => a - b)).toEqual([0.23, 0.7, 1.17]);

  const resolution = async () =>
    (await garden.get('/observations/?metric=ph&resolution=auto')).headers.get('x-resolution');
  await push([...minutes(2000, tent, 'ph', 6), ...minutes(2000, shelf, 'ph', 7)]);
  expect(await resolution()).toBe('raw');
  await push(minutes(2001, shelf, 'ph', 7));
  expect(await resolution()).toBe('hourly');
  const days = await query({ metric: 'ph', resolution: 'daily', to: '2025-06-01' });
  expect(days.map(({ value, count }) => `${value} × ${count}`).sort()).toEqual(['6 × 1320', '7 × 1320']);
});

it('writes CSV in which no name becomes a formula', async () => {
  const { push, garden } = await newTent(server);
  const { key } = await garden.create('/sensors', {
    name: 'Level',
    metric_type: '=1+1',
    unit_of_measurement: 'cm, "wet"',
  });
  await push({ sensor_key: key, value: -2.5, time: '2025-06-01T10:00:00Z' });
  const { headers, body } = await garden.get('/observations/?format=csv');
  expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(body).toBe(
    `time,metric,value,unit,sensor_key,min,max,count\n2025-06-01T10:00:00.000Z,'=1+1,-2.5,"cm, ""wet""",${key},,,1\n`,
  );
});
