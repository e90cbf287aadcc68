import { AsyncLocalStorage } from 'node:async_hooks';
import { gunzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Seeder } from '#seeding';
import { DocumentStore, SqlDatabase } from '#storage';
import { backend, serverForTest, signInAsAdmin, signUp } from '#test';
import { receiver, runJobs } from '../care/fixtures.js';
import { seedFolder } from '../catalog/seed-folder.js';
import { dayAgo, daysAgo, keysOf, speciesWithPhases } from '../garden/fixtures.js';
import { Browser } from '../identity/support/browser.js';
import { useProviderStub } from '../identity/support/provider-stub.js';
import { GuideFolder, guideYaml, reindex } from '../knowledge/guide-files.js';

const T = '/t/{tenant_slug}';
/** These give one record, with a list that is stored inside it. They need not grow, but are still counted. */
const EXEMPT = [
  '/species/{key}',
  `${T}/feeding-events/{key}`,
  `${T}/onboarding/state`,
  `${T}/tanks/{tank_key}/fills/latest`,
  `${T}/tasks/{key}`,
];
/** Queries that take another way through a route. */
const VARIANTS = [
  '/species?q=planta',
  `${T}/plants?q=planta`,
  `${T}/observations?resolution=auto`,
  `${T}/observations?resolution=daily&metric=vpd`,
  `${T}/observations?plant_key`,
];
/** Asked by a user with ever more tenants and logins. The admin's stay the same: a dashboard reads each tenant by itself. */
const OF_VISITOR = ['/tenants', '/users/me/providers'];

const stub = useProviderStub();

/** The GET routes whose reply is a list of records, holds one, or is a document made of many. */
function listRoutes({ paths, components }) {
  const shapes = (schema) =>
    schema.$ref
      ? shapes(components.schemas[schema.$ref.split('/').at(-1)])
      : ((schema.allOf ?? schema.anyOf ?? schema.oneOf)?.flatMap(shapes) ?? [schema]);
  const isList = ({ type, items }) => type === 'array' && shapes(items).some((item) => item.type === 'object');
  const holdsList = (shape) => [shape, ...Object.values(shape.properties ?? {}).flatMap(shapes)].some(isList);
  const lists = ([type, { schema }]) =>
    type === 'application/json' ? shapes(schema).some(holdsList) : !type.startsWith('image/');
  return Object.entries(paths)
    .filter(([, { get }]) => Object.entries(get?.responses[200]?.content ?? {}).some(lists))
    .map(([path, { get }]) => {
      const required = get.parameters.filter((parameter) => parameter.in === 'query' && parameter.required);
      return path.replace('/api/v1', '') + required.map(({ name }, at) => (at ? '&' : '?') + name).join('');
    });
}

const itemsIn = (value) =>
  value && typeof value === 'object'
    ? Object.values(value).reduce((sum, part) => sum + itemsIn(part), Array.isArray(value) ? value.length : 0)
    : 0;

function sizeOf({ body, bytes, headers }) {
  if (typeof body !== 'string') return itemsIn(body);
  return String(headers.get('content-type') === 'application/gzip' ? gunzipSync(bytes) : body).split('\n').length;
}

/** Counts the reads of each request. Those of a scheduled job that runs meanwhile belong to none. */
function countReads({ nest }) {
  const request = new AsyncLocalStorage();
  const latest = { reads: 0 };
  nest.getHttpServer().prependListener('request', () => request.enterWith(Object.assign(latest, { reads: 0 })));
  const watch = (owner, method, before) => {
    if (vi.isMockFunction(owner[method])) return owner;
    const original = owner[method].bind(owner);
    vi.spyOn(owner, method).mockImplementation((...args) => original(...before(args)));
    return owner;
  };
  const count = (args) => {
    if (request.getStore()) latest.reads++;
    return args;
  };
  const [database, { driver }] = [nest.get(SqlDatabase), nest.get(DocumentStore)];
  watch(database, 'all', count);
  watch(database, 'snapshot', ([read]) => [(reader) => read(watch(reader, 'all', count))]);
  if (backend === 'arangodb') {
    for (const method of ['get', 'find', 'count', 'neighbours']) watch(driver, method, count);
  }
  return latest;
}

/**
 * An installation in which every list grows with each round, each item pointing to records of its own.
 * It has no photos: no route lists them, and an export streams them one by one so as to hold only one in memory.
 */
class Installation {
  /** What to put for a parameter: by its name in a query, and in a path by its route or the segment before it. */
  values = { q: 'aphids&top_k=50', current_week: 1, start: daysAgo(30), end: daysAgo(-1) };
  rounds: string[] = [];
  seeds = seedFolder();
  guides = new GuideFolder();
  plants = [];
  products = [];
  server;
  admin;
  garden;
  visitor;
  inbox;
  entry;

  async start() {
    onTestFinished(() => this.guides.remove());
    this.inbox = await receiver();
    const folders = { SEED_DIR: this.seeds.path, KNOWLEDGE_DIR: this.guides.path };
    this.server = await serverForTest({ ...folders, OUTBOUND_ALLOW: '127.0.0.1' });
    this.admin = await signInAsAdmin(this.server);
    const { key, slug } = await this.admin.create('/tenants', { name: 'Counted' });
    this.garden = this.admin.in(slug);
    Object.assign(this.values, { tenant_slug: slug, tenants: key });
  }

  async grow(rounds) {
    for (const id of rounds) {
      this.rounds.push(id);
      await this.addSeeds();
      await this.addPeople(id);
      const catalogue = await this.addCatalogue(id);
      await this.addPlants(id, catalogue);
      await this.addRecords(id, catalogue);
      await this.addGuides(id);
    }
    await reindex(this.admin);
    await reindex(this.garden, '/knowledge/reindex');
    const { key } = (await this.admin.read('/knowledge/guides')).find(({ title }) => title === this.rounds.at(-1));
    this.values['/knowledge/guides/{key}'] = key;
    await runJobs(this.server, 'findings.sweep', 'notifications.announce');
  }

  urlOf(route) {
    const valueOf = (name) => this.values[name] ?? expect.unreachable(`Give ${route} a value for "${name}".`);
    return route
      .replace('{tenant_slug}', this.values.tenant_slug)
      .replace(/([\w-]+)\/\{\w+\}/g, (_, segment) => `${segment}/${this.values[route] ?? valueOf(segment)}`)
      .replace(/(?<=[?&])\w+(?=&|$)/g, (name) => `${name}=${valueOf(name)}`);
  }

  /** The first record of a kind is the one whose lists are asked for. */
  keep(record, ...names) {
    for (const name of names) this.values[name] ??= record.key;
    return record;
  }

  /** What has no route to create it. */
  async addSeeds() {
    const each = (make) => this.rounds.map(make);
    const species_names = each((id) => `Semen ${id}`);
    this.seeds.write({
      'seeds.yaml': {
        families: [{ name: 'Primaceae' }, ...each((id) => ({ name: `S${id}aceae` }))],
        rotation_edges: each((id) => ['Primaceae', `S${id}aceae`, 1, 0.9, 'nitrogen_fixation']),
        species: [{ scientific_name: 'Prima prima', family: 'Primaceae' }].concat(
          each((id) => ({ scientific_name: `Semen ${id}`, family: `S${id}aceae` })),
        ),
        harvest_indicators: ['color', 'size', 'aroma', 'texture']
          .slice(0, this.rounds.length)
          .flatMap((indicator_type) =>
            ['Prima prima', ...species_names].map((species_name) => ({ species_name, indicator_type })),
          ),
        workflow_templates: each((name) => ({ name, species_compatible: [`Semen ${name}`] })),
        workflow_phases: each((name, phase_order) => ({ workflow_name: this.rounds[0], name, phase_order })),
        task_templates: each((name) => ({ workflow_name: this.rounds[0], name })),
        starter_kits: each((kit_id) => ({ kit_id, name_i18n: { en: kit_id }, site_type: 'indoor', species_names })),
      },
    });
    await this.server.nest.get(Seeder).seed();
    const species = (await this.admin.read('/species?q=prima')).items[0];
    this.keep(species, 'species');
    this.keep({ key: species.family_key }, 'botanical-families');
    this.keep((await this.garden.read('/tasks/workflows'))[0], 'workflows');
    this.values['starter-kits'] = this.rounds[0];
  }

  async addPeople(id) {
    const { admin, garden, values } = this;
    const { user } = await signUp(this.server);
    await admin.create(`/admin/platform/tenants/${values.tenants}/members`, { user_key: user.key });
    await admin.create(`/tenants/${values.tenant_slug}/invitations/link`, { role: 'viewer' });
    await admin.create('/auth/api-keys', { label: id });
    await signInAsAdmin(this.server);
    for (const owner of [admin, garden]) await owner.create('/service-accounts', { display_name: id });

    const provider = { slug: id, display_name: id, issuer_url: stub.url, client_id: 'client', enabled: true };
    await admin.create('/admin/oidc-providers', { ...provider, client_secret: 'a-client-secret' });
    const browser = new Browser(this.server);
    const follow = async (url) => new URL((await browser.request('GET', url)).headers.get('location')).searchParams;
    const asked = await follow(`/auth/oauth/${id}`);
    const claims = { sub: id, nonce: asked.get('nonce'), email: 'visitor@test.example', email_verified: true };
    stub.replies['/token'] = { access_token: 'a-token', token_type: 'Bearer', id_token: stub.idToken(claims) };
    const landed = await follow(`${asked.get('redirect_uri')}?code=a-code&state=${asked.get('state')}`);
    this.visitor = admin.as(landed.get('access_token'));
    await this.visitor.create('/tenants', { name: id });
    this.keep(await this.visitor.read('/users/me'), 'users');
  }

  async addCatalogue(id) {
    const { admin, garden, values } = this;
    const species = await speciesWithPhases(admin, { family_key: values['botanical-families'] });
    this.keep(species.lifecycle, 'lifecycle_key');
    const stage = { name: id, typical_duration_days: 7, sequence_order: 10 + this.rounds.length };
    const phase = await admin.create('/growth-phases', { ...stage, lifecycle_key: values.lifecycle_key });
    await admin.create('/profiles/nutrients', { phase_key: species.phases.seedling, target_ec_ms: 1 });
    const cultivar = await admin.create(`/species/${species.key}/cultivars`, { name: id });
    await admin.create(`/species/${values.species}/cultivars`, { name: id });
    const foe = await admin.create('/species', { scientific_name: `Hostis ${id}` });
    for (const [relation, { key }] of Object.entries({ compatible: species, incompatible: foe })) {
      await admin.create(`/companion-planting/${relation}`, { from_species_key: values.species, to_species_key: key });
    }
    for (const path of ['/activities', '/location-types']) await admin.create(path, { name: id });
    const names = { scientific_name: `Pestis ${id}`, common_name: id };
    const pest = await admin.create('/ipm/pests', names);
    const disease = await admin.create('/ipm/diseases', { ...names, pathogen_type: 'fungal' });
    const spray = { name: id, treatment_type: 'chemical', active_ingredient: id, safety_interval_days: 7 };
    const treatment = await admin.create('/ipm/treatments', spray);

    this.products.push(await garden.create('/fertilizers', { product_name: id, fertilizer_type: 'base' }));
    const plan = this.keep(await garden.create('/nutrient-plans', { name: id }), 'nutrient-plans');
    const entries = `/nutrient-plans/${values['nutrient-plans']}/entries`;
    const week = this.rounds.length;
    const span = { phase_name: 'seedling', sequence_order: week, week_start: week, week_end: week };
    const entry = await garden.create(entries, span);
    this.entry ??= entry;
    const delivery_channels = this.products.map(({ key, product_name }) => ({
      channel_id: product_name,
      application_method: 'drench',
      schedule: { schedule_mode: 'interval', interval_days: 2 },
      fertilizer_dosages: [{ fertilizer_key: key, ml_per_liter: 1 }],
    }));
    await garden.put(`${entries}/${this.entry.key}`, { delivery_channels });
    return { species, phase, cultivar, pest, disease, treatment, plan };
  }

  async addPlants(id, { species, phase, cultivar, plan }) {
    const { admin, garden, values } = this;
    const add = async (path, body, ...names) => this.keep(await garden.create(`/${path}`, body), path, ...names);
    await add('sites', { name: id }, 'site_key');
    const room = { name: id, site_key: values.sites, area_m2: 1 };
    if (!values.locations) await add('locations', room, 'location_key');
    const tank = { name: id, tank_type: 'nutrient', volume_liters: 50, location_key: values.locations };
    await add('tanks', tank);
    const bed = await add('locations', { ...room, parent_location_key: values.locations });
    const slot = await add('slots', { slot_id: `BED_${id}`, location_key: values.locations });

    const kind = { species_key: species.key, cultivar_key: cultivar.key };
    const entries = [{ ...kind, quantity: 1, id_prefix: 'RUN' }];
    if (!values.plants) await add('plants', { ...kind, slot_key: slot.key }, 'plant', 'plant-instances', 'plant_key');
    const plant = await add('plants', { ...kind, location_key: bed.key });
    this.plants.push(plant);
    await garden.create(`/plants/${plant.key}/nutrient-plan`, { plan_key: plan.key });
    await admin.create(`/plant-instances/${values.plants}/phases/transition`, { target_phase_key: phase.key });

    // The first plant passes through every run. The newest, which is the one asked for, holds all plants.
    const all = [values.plants, ...keysOf(this.plants)];
    const left = values['planting-runs'];
    for (const key of left ? all.slice(0, -1) : []) {
      await garden.create(`/planting-runs/${left}/plants/${key}/detach`, { reason: 'Moved on' });
    }
    const run = { name: id, run_type: 'monoculture', entries: this.rounds.flatMap(() => entries) };
    const { key } = await garden.create('/planting-runs', run);
    await garden.create(`/planting-runs/${key}/adopt-plants`, { plant_keys: all });
    await garden.create(`/planting-runs/${key}/nutrient-plan`, { plan_key: values['nutrient-plans'] });
    values['planting-runs'] = key;
  }

  async addRecords(id, { pest, disease, treatment }) {
    const { garden, values } = this;
    const [plant, fertilizer_key] = [this.plants.at(-1), this.products.at(-1).key];
    for (const plant_key of [values.plants, plant.key]) {
      await garden.create(`/plants/${plant_key}/diary`, { entry_type: 'note', text: id });
      await garden.create(`/harvest/plants/${plant_key}/batches`, { harvest_date: daysAgo(2) });
      await garden.create(`/ipm/plants/${plant_key}/treatment-applications`, { treatment_key: treatment.key });
      const found = { detected_pest_keys: [pest.key], detected_disease_keys: [disease.key] };
      await garden.create(`/ipm/plants/${plant_key}/inspections`, { ...found, inspected_at: daysAgo(20) });
      const feeding = { plant_key, volume_applied_liters: 1, fertilizers_used: [{ fertilizer_key, ml_applied: 1 }] };
      this.keep(await garden.create('/feeding-events', feeding), 'feeding-events');
      this.keep(await garden.create('/tasks', { name: id, plant_key, due_date: dayAgo(3) }), 'tasks');
    }
    const log = await garden.create('/watering-logs', {
      volume_liters: 1,
      plant_keys: [values.plants, ...keysOf(this.plants)],
      fertilizers_used: this.products.map(({ key }) => ({ fertilizer_key: key, ml_per_liter: 1 })),
    });
    values['watering-logs'] = log.log.key;
    await garden.create(`/tanks/${values.tanks}/fills`, { fill_type: 'top_up', volume_liters: 5, measured_ec_ms: 3 });
    const target = { entity_type: 'plant_instance', entity_key: plant.key };
    await garden.create(`/tasks/workflows/${values.workflows}/instantiate`, target);

    const { site_key, location_key, plant_key, tanks: tank_key } = values;
    const places = [{ site_key }, { location_key }, { plant_key }, { tank_key }, { location_key: plant.location_key }];
    const readings = places.flatMap((place, at) =>
      ['temperature', 'humidity'].map((metric) => ({ ...place, metric, entity_id: `sensor.${id}_${metric}_${at}` })),
    );
    await garden.create(
      '/observations',
      readings.map((reading) => ({ ...reading, value: 30 })),
    );
    this.keep((await garden.read('/sensors'))[0], 'sensors');
    await garden.create('/observations', { sensor_key: values.sensors, value: 20 });

    const channel = await garden.create('/notification-channels', { type: 'webhook', url: this.inbox.url });
    this.keep(channel, 'notification-channels');
    await garden.create(`/notification-channels/${values['notification-channels']}/test`);
    values.calendar = (await garden.create('/calendar/feeds')).url.split('/').at(-1);
  }

  async addGuides(id) {
    const chunks = Object.fromEntries(
      this.rounds.map((name) => [name, [`Aphids ${name}`, 'Wash aphids off the leaves.']]),
    );
    const guide = guideYaml({ title: id, language: 'en' }, chunks);
    this.guides.write(`general/${id}.en.yaml`, guide);
    this.values[`${T}/knowledge/guides/{key}`] = (await this.garden.create('/knowledge/guides', guide)).key;
  }
}

it('no list makes more queries as it grows', { timeout: 60_000 }, async () => {
  const installation = new Installation();
  await installation.start();
  const routes = [...listRoutes(await installation.admin.read('/openapi.json')), ...VARIANTS];
  const latest = countReads(installation.server);

  async function measure() {
    const results = {};
    for (const route of routes) {
      const caller = OF_VISITOR.includes(route) ? installation.visitor : installation.admin;
      const reply = await caller.get(installation.urlOf(route));
      expect.soft(reply.status, `${route}: ${reply.body.message}`).toBe(200);
      results[route] = { reads: latest.reads, size: sizeOf(reply) };
    }
    return results;
  }
  await installation.grow(['alpha', 'beta']);
  const before = await measure();
  await installation.grow(['gamma', 'delta']);
  const after = await measure();

  const where = (holds, figure) =>
    routes.filter(holds).map((route) => `${route}: ${before[route][figure]}, then ${after[route][figure]}`);
  const grew = (route) => before[route].size > 0 && after[route].size > before[route].size;
  expect(routes).toEqual(expect.arrayContaining(EXEMPT));
  expect({
    notFilled: where((route) => !grew(route) && !EXEMPT.includes(route), 'size'),
    notCounted: where((route) => before[route].reads === 0, 'reads'),
    moreQueries: where((route) => after[route].reads > before[route].reads, 'reads'),
  }).toEqual({ notFilled: [], notCounted: [], moreQueries: [] });
});
