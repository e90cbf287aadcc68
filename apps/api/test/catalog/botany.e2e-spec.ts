import { beforeAll, describe, expect, it } from 'vitest';
import { MasterData } from '#catalog';
import { signInAsAdmin, signUp, useServer } from '#test';
import { findSpecies, phasesOf } from './seed-folder.js';

const server = useServer();
let admin, api, garden, tomato;

beforeAll(async () => {
  admin = await signInAsAdmin(server);
  ({ api, garden } = await signUp(server));
  tomato = await findSpecies(api, 'tomato');
});

describe('species', () => {
  it.each([
    ['Tomate', 'Solanum lycopersicum'],
    ['sansevieria trifasciata', 'Dracaena trifasciata'],
    ['Fragaria × ananassa', 'Fragaria x ananassa'],
    ['GRUENLILIE', 'Chlorophytum comosum'],
    ['fensterbl', 'Monstera deliciosa'],
  ])('finds "%s"', async (query, name) => {
    expect((await findSpecies(api, query)).scientific_name).toBe(name);
  });

  it('pages in an envelope, and takes a search text literally', async () => {
    const { body, headers } = await api.get('/species?offset=1&limit=2');
    expect(body).toMatchObject({
      offset: 1,
      limit: 2,
      items: { length: 2 },
      total: Number(headers.get('x-total-count')),
    });
    expect(body.total).toBeGreaterThanOrEqual(220);
    for (const query of ['%25', '.', '.*']) expect((await api.read(`/species?q=${query}`)).items).toEqual([]);
  });

  it('lets only platform admins write, and announces the change', async () => {
    let changes = 0;
    server.nest.get(MasterData).onChange(() => Promise.resolve(changes++));
    const body = { scientific_name: 'Testus primus', common_names_de: ['Prüfkraut'] };
    expect((await server.anonymous.get('/species')).status).toBe(401);
    expect((await api.post('/species', body)).status).toBe(403);
    expect(await admin.create('/species', body)).toMatchObject({
      common_names: ['Prüfkraut'],
      toxicity: null,
      base_temp: 10,
      family_name: null,
    });
    expect((await admin.post('/species', body)).status).toBe(409);
    expect((await admin.post('/species', { scientific_name: 'Testus' })).status).toBe(422);
    expect(changes).toBe(1);
  });

  it('refuses a name that differs from another only in case', async () => {
    const clash = { status: 409, body: { error_code: 'DUPLICATE_ENTRY' } };
    const scientific_name = 'solanum LYCOPERSICUM';
    expect(await admin.post('/species', { scientific_name })).toMatchObject(clash);
    const path = `/species/${(await admin.create('/species', { scientific_name: 'testus minor' })).key}`;
    expect(await admin.put(path, { scientific_name })).toMatchObject(clash);
    expect((await admin.put(path, { scientific_name: 'Testus minor' })).status).toBe(200);

    expect(await admin.post(`/species/${tomato.key}/cultivars`, { name: 'san marzano' })).toMatchObject(clash);
    await admin.create(`${path}/cultivars`, { name: 'san marzano' });
  });

  it("keeps toxicity through an older client's full PUT, and drops a name from every list", async () => {
    const { key, scientific_name } = await findSpecies(api, 'Monstera deliciosa');
    const { body } = await admin.put(`/species/${key}`, { scientific_name, common_names: ['Fensterblatt'] });
    expect(body).toMatchObject({
      toxicity: { is_toxic_cats: true },
      light: 'bright_indirect',
      common_names: ['Fensterblatt'],
      common_names_en: [],
      watering_guide: null,
    });
  });

  it('refuses to delete what is in use, and names the use', async () => {
    const species = await findSpecies(api, 'Monstera adansonii');
    const [phase] = await phasesOf(api, species);
    const plant = await garden.create('/plants', { species_key: species.key });
    expect(await admin.delete(`/species/${species.key}`)).toMatchObject({
      status: 422,
      body: { message: expect.stringContaining('1 plant') },
    });
    expect((await admin.delete(`/botanical-families/${tomato.family_key}`)).body.message).toContain('species');
    await garden.delete(`/plants/${plant.key}`);
    expect((await admin.delete(`/species/${species.key}`)).status).toBe(204);
    expect((await api.get(`/growth-phases/${phase.key}`)).status).toBe(404);
  });

  it('keeps cultivars under their species', async () => {
    const path = `/species/${tomato.key}/cultivars`;
    const cultivar = await admin.create(path, { name: 'Garden Test', species_key: tomato.key, traits: ['striped'] });
    expect((await api.read(path)).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Garden Test', 'San Marzano']),
    );
    expect((await api.get(`/species/${(await findSpecies(api, 'basil')).key}/cultivars/${cultivar.key}`)).status).toBe(
      404,
    );
    expect((await admin.post(path, { name: 'Instant', days_to_maturity: 0 })).status).toBe(422);
  });
});

describe('families', () => {
  it('count and list their species, and name good successors', async () => {
    const path = `/botanical-families/${tomato.family_key}`;
    expect(await api.read(path)).toMatchObject({
      name: 'Solanaceae',
      species_count: (await api.read(`${path}/species`)).length,
    });
    expect((await api.read(`${path}/rotation`))[0]).toMatchObject({ name: 'Fabaceae', benefit_reason: 'pest_break' });
    expect((await api.get('/botanical-families/none/species')).status).toBe(404);
  });

  it.each([
    { name: 'Testa' },
    { order: 'Testa' },
    { nitrogen_fixing: true, typical_nutrient_demand: 'heavy' },
    { soil_ph_preference: { min_ph: 7, max_ph: 6 } },
  ])('refuse %j', async (fields) => {
    expect((await admin.post('/botanical-families', { name: 'Testaceae', ...fields })).status).toBe(422);
  });
});

describe('phases and profiles', () => {
  it('leaves a target that nobody stated null', async () => {
    const species = await admin.create('/species', { scientific_name: 'Testus secundus' });
    const path = `/species/${species.key}/lifecycle`;
    expect((await api.get(path)).status).toBe(404);
    expect((await admin.post(path, { cycle_type: 'biennial' })).status).toBe(422);
    const lifecycle = await admin.create(path, { species_key: species.key });
    expect((await admin.post(path, {})).status).toBe(409);
    const { key: phase_key } = await admin.create('/growth-phases', {
      name: 'rest',
      lifecycle_key: lifecycle.key,
      typical_duration_days: 5,
      sequence_order: 0,
    });
    expect(
      (await admin.post('/profiles/requirements', { phase_key, temperature_day_c: 7, temperature_night_c: 8 })).status,
    ).toBe(422);
    await admin.create('/profiles/requirements', {
      phase_key,
      temperature_day_c: 7,
      temperature_night_c: 7,
      light_ppfd_target: 0,
    });
    expect(await api.read(`/profiles/requirements/${phase_key}`)).toMatchObject({
      light_ppfd_target: 0,
      vpd_target_kpa: null,
      humidity_day_percent: null,
    });
  });

  it('gives up a range when its single target alone is changed', async () => {
    const { key: phase_key } = (await phasesOf(api, tomato)).find(({ name }) => name === 'flowering');
    const { key, target_ec_ms, target_ph, ec_min, ec_max, ph_min } = await api.read(`/profiles/nutrients/${phase_key}`);
    expect(target_ec_ms).toBeCloseTo((ec_min + ec_max) / 2);
    const { body } = await admin.put(`/profiles/nutrients/${key}`, { phase_key, target_ec_ms: 3.9, target_ph });
    expect(body).toMatchObject({ target_ec_ms: 3.9, ec_min: null, ec_max: null, ph_min });
  });
});

describe('companions', () => {
  const of = (species, relation) => api.read(`/companion-planting/species/${species.key}/${relation}`);

  it('hold in both directions, and the newest statement counts', async () => {
    const other = await admin.create('/species', { scientific_name: 'Testus tertius' });
    expect(
      await admin.create('/companion-planting/compatible', { from_species_key: tomato.key, to_species_key: other.key }),
    ).toEqual({ status: 'created' });
    const reversed = { from_species_key: other.key, to_species_key: tomato.key };
    await admin.create('/companion-planting/compatible', { ...reversed, score: 0.3 });
    expect(await of(other, 'recommendations')).toMatchObject({
      match_level: 'species',
      matches: [{ species_key: tomato.key, score: 0.3 }],
    });
    await admin.create('/companion-planting/incompatible', { ...reversed, reason: 'Shade' });
    expect(await of(other, 'compatible')).toEqual([]);
    expect(await of(tomato, 'incompatible')).toContainEqual(
      expect.objectContaining({ scientific_name: 'Testus tertius', reason: 'Shade' }),
    );
  });

  it('fall back on the family at 0.8 of its score', async () => {
    const { family_key } = await findSpecies(api, 'Zea mays');
    const { match_level, matches } = await of(
      await admin.create('/species', { scientific_name: 'Testus gramineus', family_key }),
      'recommendations',
    );
    expect(match_level).toBe('family');
    expect(matches).toContainEqual(
      expect.objectContaining({ scientific_name: 'Pisum sativum', score: 0.64, benefit_type: 'nitrogen_fixation' }),
    );
  });
});
