import { beforeAll, describe, expect, it } from 'vitest';
import { PlantStatusService } from '#care';
import { signInAsAdmin, useServer } from '#test';
import { WITHOUT_BUILT_IN_DATA } from '../garden/fixtures.js';
import { hoursAgo, newTent } from '../measurements/tent.js';

const server = useServer(WITHOUT_BUILT_IN_DATA);
let admin;
let species_key;

beforeAll(async () => {
  admin = await signInAsAdmin(server);
  species_key = (await admin.create('/species', { scientific_name: 'Herba probata' })).key;
  const lifecycle = await admin.create(`/species/${species_key}/lifecycle`, { species_key });
  const phase = { name: 'vegetative', lifecycle_key: lifecycle.key, typical_duration_days: 30, sequence_order: 0 };
  const phase_key = (await admin.create('/growth-phases', phase)).key;
  await admin.create('/profiles/requirements', { phase_key, temperature_day_c: 26, temperature_night_c: 20 });
  await admin.create('/profiles/nutrients', { phase_key, target_ec_ms: 1.5, ph_min: 5.5, ph_max: 6.5 });
});

async function newGrow(plantFields = {}) {
  const home = await newTent(server, { species_key, ...plantFields });
  const status = () => home.garden.read(`/plant-instances/${home.plant.key}/status`);
  return {
    ...home,
    status,
    ids: async () => (await status()).findings.map(({ id }) => id),
    measure: (metric, value, fields = {}) => home.push({ location_key: home.tent.key, metric, value, ...fields }),
  };
}

describe('targets', () => {
  it('are compared in one unit, and raise nothing where nobody stated one', async () => {
    const { measure, status, garden, plant } = await newGrow();
    await measure('temperature', 72, { unit: '°F', time: hoursAgo(1) });
    expect((await status()).findings).toEqual([]);
    await measure('temperature', 62, { unit: '°F' });
    await measure('humidity', 74.4);
    const reply = await status();
    expect(reply).toMatchObject({ phase: 'vegetative', days_in_phase: 0, findings: [] });
    expect(reply.measurements.at(-1)).toMatchObject({ metric: 'vpd', value: 0.49, unit: 'kPa', source: 'derived' });
    expect(reply.targets).toMatchObject([
      { metric: 'ec', min: 1.2, max: 1.8 },
      { metric: 'ph', min: 5.5, max: 6.5 },
      { metric: 'temperature', min: 16, max: 30, day: { min: 22, max: 30 }, night: { min: 16, max: 24 } },
    ]);
    expect(reply.next_care.map(({ reminder_type }) => reminder_type)).toContain('watering');
    expect(await garden.read(`/plants/${plant.key}/status`)).toEqual(reply);
  });

  it('say what was measured, when, and what it should be, for a week', async () => {
    const { measure, status } = await newGrow();
    const time = hoursAgo(6 * 24);
    await measure('ec', 2400, { unit: 'µS/cm', time });
    await measure('ec', 1.5, { time: hoursAgo(7 * 24) });
    await measure('ph', 3, { time: hoursAgo(7 * 24 + 1) });
    const { findings, measurements } = await status();
    expect(measurements.map(({ value }) => value)).toEqual([2.4, 3]);
    expect(findings).toMatchObject([
      {
        code: 'above_target',
        severity: 'warning',
        metric: 'ec',
        value: 2.4,
        target: { min: 1.2, max: 1.8 },
        observed_at: time,
      },
    ]);
    expect(findings[0].message).toMatch(/^EC was 2\.4 mS\/cm on \d{4}-.*, above the target of 1\.2 to 1\.8 mS\/cm\.$/);
  });

  it("follow the location's lights", async () => {
    const { measure, status, garden, tent, moveTo } = await newGrow();
    await moveTo('UTC');
    await measure('temperature', 28);
    const [lights_on, lights_off] = [-2, 2].map((hours) => hoursAgo(hours).slice(11, 16));
    await garden.put(`/locations/${tent.key}`, { ...tent, lights_on, lights_off });
    expect((await status()).findings).toMatchObject([{ code: 'above_target', period: 'night', target: { max: 24 } }]);
  });

  it('keep an open finding near the limit, for a caller who names it', async () => {
    const { measure, tenant, plant } = await newGrow();
    await measure('ec', 1.78);
    const service = server.nest.get(PlantStatusService);
    const findings = async (options) =>
      (await service.ofGarden({ ...tenant, timezone: 'UTC' }, options).next()).value.findings;
    expect(await findings({})).toEqual([]);
    expect(await findings({ open: new Map([[plant.key, ['above_target:ec']]]) })).toHaveLength(1);
  });
});

describe('values', () => {
  it('come from the nearest place that has a current one', async () => {
    const { measure, status, garden, tent, addLocation } = await newGrow();
    const room = await addLocation({ name: 'Room' });
    await garden.put(`/locations/${tent.key}`, { ...tent, parent_location_key: room.key });
    const addTank = (tank_type) =>
      garden.create('/tanks', { name: tank_type, tank_type, volume_liters: 9, location_key: tent.key });
    await measure('ec', 1.4, { tank_key: (await addTank('nutrient')).key, time: hoursAgo(1) });
    await measure('ec', 25, { tank_key: (await addTank('stock_solution')).key });
    await measure('temperature', 25, { time: hoursAgo(2) });
    await measure('temperature', 18, { location_key: room.key });
    await measure('co2', 900, { time: hoursAgo(30) });
    await measure('co2', 450, { location_key: room.key });
    expect((await status()).measurements.map(({ value }) => value)).toEqual([1.4, 25, 450]);
  });

  it('include EC and pH from tank fills, feedings and waterings', async () => {
    const { status, ids, garden, plant, tent } = await newGrow();
    const tank = await garden.create('/tanks', {
      name: 'Main',
      tank_type: 'nutrient',
      volume_liters: 9,
      location_key: tent.key,
    });
    const fill = {
      fill_type: 'top_up',
      volume_liters: 1,
      measured_ec_ms: 1.5,
      measured_ph: 7.2,
      filled_at: hoursAgo(3),
    };
    await garden.create(`/tanks/${tank.key}/fills`, fill);
    const feeding = { plant_key: plant.key, volume_applied_liters: 1, measured_ec_before: 0.4 };
    await garden.create('/feeding-events', { ...feeding, measured_ec_after: 3, timestamp: hoursAgo(2) });
    await garden.create('/feeding-events', { ...feeding, application_method: 'foliar', timestamp: hoursAgo(1) });
    expect((await status()).measurements).toMatchObject([
      { value: 3, source: 'feeding' },
      { value: 7.2, source: 'tank_fill' },
    ]);
    expect(await ids()).toEqual(['above_target:ec', 'above_target:ph']);

    await garden.create('/watering-logs', { plant_keys: [plant.key], volume_liters: 1, ec_before: 0.3, ph_before: 6 });
    expect(await status()).toMatchObject({
      measurements: [{ value: 0.3, source: 'watering' }, { value: 6 }],
      findings: [],
    });
  });
});

it('reports sensors that are silent or never reported, until they report, rest or go', async () => {
  const { status, ids, garden, tent, push } = await newGrow();
  const add = (name) => garden.create(`/locations/${tent.key}/sensors`, { name, metric_type: 'co2' });
  const [mute, silent, resting] = [await add('Mute'), await add('Silent'), await add('Resting')];
  await push({ sensor_key: silent.key, value: 500, time: hoursAgo(73) });
  await garden.patch(`/sensors/${resting.key}`, { is_active: false });
  expect((await status()).findings).toMatchObject([
    {
      code: 'stale_reading',
      severity: 'warning',
      days: 3,
      message: expect.stringContaining('"Silent" has been silent for 3 days'),
    },
    { code: 'stale_reading', observed_at: null, message: 'The sensor "Mute" has never reported.' },
  ]);
  await garden.delete(`/sensors/${mute.key}`);
  await push({ sensor_key: silent.key, value: 500, time: hoursAgo(23) });
  expect(await ids()).toEqual([]);
});

it('reports pests, waiting periods and overdue care, the most severe first', async () => {
  const { status, garden, api, plant } = await newGrow({ planted_on: hoursAgo(90 * 24).slice(0, 10) });
  const pest = await admin.create('/ipm/pests', { scientific_name: 'Acarus probatus', common_name: 'Test mite' });
  const records = `/ipm/plants/${plant.key}`;
  await garden.create(`${records}/inspections`, { pressure_level: 'high', detected_pest_keys: [pest.key] });
  for (const [name, safety_interval_days] of [
    ['Spray', 14],
    ['Brew', null],
  ]) {
    const { key } = await admin.create('/ipm/treatments', { name, treatment_type: 'biological', safety_interval_days });
    await garden.create(`${records}/treatment-applications`, { treatment_key: key, applied_at: hoursAgo(12) });
  }
  await api.create(`/care-reminders/plants/${plant.key}/confirm`, {
    reminder_type: 'watering',
    confirmed_at: hoursAgo(60 * 24),
  });
  expect((await status()).findings).toMatchObject([
    { code: 'active_pest', severity: 'critical', subject: 'Test mite' },
    { code: 'care_overdue', severity: 'critical', subject: 'watering' },
    { code: 'pre_harvest_interval', subject: 'Spray', days: 13 },
    { code: 'pre_harvest_interval', subject: 'Brew', date: null, message: expect.stringContaining('unknown') },
  ]);

  await garden.create(`${records}/inspections`, { pressure_level: 'none' });
  expect((await status()).findings.map(({ code }) => code)).not.toContain('active_pest');
});

it('reports pressure whose cause has no name, from medium on', async () => {
  const { status, garden, plant } = await newGrow();
  const findingsAt = async (pressure_level) => {
    await garden.create(`/ipm/plants/${plant.key}/inspections`, { pressure_level });
    return (await status()).findings;
  };
  expect(await findingsAt('high')).toMatchObject([{ code: 'active_pest', severity: 'critical', subject: null }]);
  expect(await findingsAt('medium')).toMatchObject([{ code: 'active_pest', severity: 'warning' }]);
  expect(await findingsAt('low')).toEqual([]);
});

it("lists a garden's findings, without healthy, removed or foreign plants", async () => {
  const { garden, push, plant } = await newGrow();
  const add = (plant_name) => garden.create('/plants', { plant_name, species_key });
  const [worst, gone] = [await add('Worst'), await add('Gone'), await add('Healthy')];
  await push(
    [
      [plant, 2],
      [worst, 5],
      [gone, 5],
    ].map(([{ key }, value]) => ({ plant_key: key, metric: 'ec', value })),
  );
  await garden.create(`/plants/${gone.key}/remove`);
  const names = async (query) => (await garden.read(`/findings${query}`)).map(({ plant_name }) => plant_name);
  expect([await names(''), await names('?severity=critical')]).toEqual([['Worst', 'Basil'], ['Worst']]);

  const stranger = await newTent(server);
  expect(await stranger.garden.read('/findings')).toEqual([]);
  expect((await stranger.garden.get(`/plants/${plant.key}/status`)).status).toBe(404);
});
