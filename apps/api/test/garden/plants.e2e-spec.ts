import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DocumentStore } from '#storage';
import { dayAgo, failure, keysOf, statuses, World } from './fixtures.js';

const world = new World();
const found = async (query) => keysOf(await world.garden.read(`/plants?${new URLSearchParams(query).toString()}`));
const yearsAgo = (years) => `${new Date().getUTCFullYear() - years}-05-15`;

describe('a plant', () => {
  it('needs only a name or a species', async () => {
    const species = await world.species();
    const named = await world.plant();
    expect(named).toMatchObject({ species_key: null, current_phase: '', planted_on: dayAgo(0), removed_on: null });
    expect(named.instance_id).toMatch(/^TOM-\w{8}$/);
    const typed = await world.garden.create('/plant-instances/', { species_key: species.key });
    expect(typed).toMatchObject({
      plant_name: null,
      current_phase: 'seedling',
      current_phase_key: species.phases.seedling,
    });
    expect(await world.garden.read('/plant-instances')).toEqual([named, typed]);
    expect(failure(await world.garden.post('/plants', { plant_name: ' ' }))).toBe('422 VALIDATION_ERROR');
    expect(failure(await world.garden.post('/plants', named))).toBe('409 DUPLICATE_ENTRY');
  });

  it("refuses another species' phase or cultivar", async () => {
    const [own, other] = [await world.species(), await world.species()];
    const cultivar = await world.admin.create(`/species/${other.key}/cultivars`, {
      name: 'Roma',
      species_key: other.key,
    });
    for (const wrong of [{ cultivar_key: cultivar.key }, { current_phase_key: other.phases.flowering }]) {
      expect(failure(await world.garden.post('/plants', { species_key: own.key, ...wrong }))).toBe(
        '422 VALIDATION_ERROR',
      );
    }
  });

  it('keeps its label, date and phase through a full PUT, which clears the rest', async () => {
    const species = await world.species();
    const plant = await world.plant({
      species_key: species.key,
      current_phase_key: species.phases.flowering,
      planted_on: dayAgo(9),
      container_volume_liters: 5,
    });
    const { body } = await world.garden.put(`/plants/${plant.key}`, {
      species_key: species.key,
      current_phase_key: species.phases.seedling,
    });
    expect(body).toEqual({ ...plant, plant_name: null, container_volume_liters: null, updated_at: body.updated_at });
    expect((await world.garden.put(`/plants/${plant.key}`, {})).status).toBe(422);
  });

  it.each([
    ['Βασιλικός', 'ΒΑΣΙΛΙΚΟΣ'],
    ['Süßkartoffel'.normalize('NFD'), 'süßkartoffel'],
    ['Süßkartoffel', 'Suesskartoffel'],
    ['🌱', '🌱'],
    ['Mentha × piperita', 'Mentha x piperita'],
    ['100% basil', '%'],
  ])('named %s is kept, and found by %s', async (plant_name, q) => {
    await world.plant();
    const plant = await world.plant({ plant_name });
    expect(plant.plant_name).toBe(plant_name.normalize('NFC'));
    expect(await found({ q })).toEqual([plant.key]);
  });

  it('is listed by place, species and removal', async () => {
    const [species, bed] = [await world.species({ common_names: ['Paradeiser'] }), await world.location()];
    const inSlot = await world.plant({ slot_key: (await world.slot(bed)).key });
    const gone = await world.plant({ species_key: species.key, planted_on: dayAgo(5) });
    expect((await world.garden.create(`/plants/${gone.key}/remove`, { removed_on: dayAgo(2) })).removed_on).toBe(
      dayAgo(2),
    );
    expect(await found({ location_key: bed.key })).toEqual([inSlot.key]);
    expect(await found({ removed: 'false' })).toEqual([inSlot.key]);
    for (const query of [{ removed: 'true' }, { species_key: species.key }, { q: 'paradeis' }])
      expect(await found(query)).toEqual([gone.key]);
    expect((await world.garden.get('/plants?limit=1')).headers.get('x-total-count')).toBe('2');
  });

  it('follows a phase that the catalogue renames', async () => {
    const species = await world.species();
    const plant = await world.plant({ species_key: species.key });
    const path = `/growth-phases/${species.phases.seedling}`;
    await world.admin.put(path, { ...(await world.admin.read(path)), name: 'sprouting' });
    await expect
      .poll(async () => (await world.garden.read(`/plants/${plant.key}`)).current_phase, { timeout: 10_000 })
      .toBe('sprouting');
  });

  it('is erased with its records, but not with those that it shares', async () => {
    const [mistake, other] = [await world.plant({ species_key: (await world.species()).key }), await world.plant()];
    await world.garden.create('/feeding-events', { plant_key: mistake.key, volume_applied_liters: 1 });
    await world.garden.create(`/harvest/plants/${mistake.key}/batches`);
    for (const plants of [[mistake], [mistake, other]])
      await world.garden.create('/watering-logs', { volume_liters: 1, plant_keys: keysOf(plants) });
    expect((await world.garden.delete(`/plants/${mistake.key}`)).status).toBe(204);
    expect(await world.garden.read('/feeding-events')).toEqual([]);
    expect(await world.garden.read('/harvest/batches')).toEqual([]);
    expect(await world.garden.read('/watering-logs')).toMatchObject([{ plant_keys: [other.key] }]);
  });
});

describe('planting in a slot', () => {
  it('never overfills it, even at once or by force', async () => {
    const slot = await world.slot(await world.location(), { capacity_plants: 2 });
    const plantings = Array.from({ length: 6 }, () =>
      world.garden.post('/plants', { plant_name: 'x', slot_key: slot.key, force: true }),
    );
    expect(await statuses(plantings)).toEqual([201, 201, 422, 422, 422, 422]);
    expect((await world.garden.put(`/slots/${slot.key}`, { ...slot, capacity_plants: 1 })).status).toBe(422);
  });

  it.each([
    ['outdoor', 1, 422],
    ['greenhouse', 3, 422],
    ['outdoor', 4, 201],
    ['indoor', 1, 201],
  ])('on a %s site, %i years after a relative, gives %i', async (type, years, status) => {
    const family_key = (await world.family()).key;
    const [before, next] = [await world.species({ family_key }), await world.species({ family_key })];
    const slot = await world.slot(await world.location({ site_key: (await world.site({ type })).key }), {
      capacity_plants: 2,
    });
    const old = await world.plant({ species_key: before.key, slot_key: slot.key, planted_on: yearsAgo(years) });
    await world.garden.create(`/plants/${old.key}/remove`);
    const planting = { species_key: next.key, slot_key: slot.key };
    expect((await world.garden.create(`/plants/slots/${slot.key}/validate-planting`, planting)).valid).toBe(
      status === 201,
    );
    const { body } = await world.garden.post('/plants', planting);
    expect(body.error_code).toBe(status === 422 ? 'ROTATION_VIOLATION' : undefined);
    expect((await world.garden.post('/plants', { ...planting, force: true })).status).toBe(201);
  });

  it('remembers a crop that was moved away', async () => {
    const species = await world.species({ family_key: (await world.family()).key });
    const [from, to] = [await world.slot(await world.location()), await world.slot(await world.location())];
    const plant = await world.plant({ species_key: species.key, slot_key: from.key, planted_on: yearsAgo(1) });
    expect((await world.garden.put(`/plants/${plant.key}`, { ...plant, slot_key: to.key })).body.location_key).toBe(
      to.location_key,
    );
    expect(failure(await world.garden.post('/plants', { species_key: species.key, slot_key: from.key }))).toBe(
      '422 ROTATION_VIOLATION',
    );
  });

  it('minds the neighbours, and only them', async () => {
    const [tomato, fennel, basil] = [await world.species(), await world.species(), await world.species()];
    await world.admin.create('/companion-planting/incompatible', {
      from_species_key: tomato.key,
      to_species_key: fennel.key,
      reason: 'It stunts growth.',
    });
    await world.admin.create('/companion-planting/compatible', {
      from_species_key: basil.key,
      to_species_key: tomato.key,
    });
    const bed = await world.location();
    const [first, beside, far] = await Promise.all(
      [0, 1, 2].map((column) => world.slot(bed, { position: [0, column] })),
    );
    await world.plant({ species_key: tomato.key, slot_key: first.key });

    const check = ({ key }) =>
      world.garden.create(`/plants/slots/${beside.key}/validate-planting`, { species_key: key });
    expect(await check(fennel)).toEqual({
      valid: false,
      warnings: [expect.stringContaining('It stunts growth.')],
      benefits: [],
    });
    expect(await check(basil)).toEqual({
      valid: true,
      warnings: [],
      benefits: [expect.stringContaining(tomato.scientific_name)],
    });
    expect(failure(await world.garden.post('/plants', { species_key: fennel.key, slot_key: beside.key }))).toBe(
      '422 INCOMPATIBLE_COMPANION',
    );
    expect((await world.garden.post('/plants', { species_key: fennel.key, slot_key: far.key })).status).toBe(201);
  });

  it('minds a neighbour that is planted between its check and its commit', async () => {
    const [tomato, fennel] = [await world.species(), await world.species()];
    await world.admin.create('/companion-planting/incompatible', {
      from_species_key: tomato.key,
      to_species_key: fennel.key,
    });
    const bed = await world.location();
    const [left, right] = [await world.slot(bed, { position: [0, 0] }), await world.slot(bed, { position: [0, 1] })];
    const store = world.server.nest.get(DocumentStore);
    const commit = vi.spyOn(store, 'commit').mockImplementation(async (writes) => {
      if (writes.some(({ doc }) => doc?.slot_key === right.key)) {
        commit.mockRestore();
        await world.plant({ species_key: tomato.key, slot_key: left.key });
      }
      return DocumentStore.prototype.commit.call(store, writes);
    });
    onTestFinished(() => commit.mockRestore());
    const reply = await world.garden.post('/plants', { species_key: fennel.key, slot_key: right.key });
    expect(failure(reply)).toBe('422 INCOMPATIBLE_COMPANION');
  });
});
