import { describe, expect, it } from 'vitest';
import { addDays } from '#http';
import { signUp } from '#test';
import { keysOf, statuses } from '../garden/fixtures.js';
import { CareWorld } from './fixtures.js';

const world = new CareWorld(() => ({ SEED_DIR: 'builtin' }));
const add = (fields = {}) => world.garden.create('/tasks', { name: 'Prune', ...fields });
const act = (task, action, body?) => world.garden.post(`/tasks/${task.key}/${action}`, body);
const pending = () => world.garden.read('/tasks?status=pending');

describe('tasks', () => {
  it("are listed earliest first, and are overdue by the tenant's calendar", async () => {
    await world.setZone('Pacific/Auckland');
    await world.begin('2027-06-15T10:00:00+12:00');
    const undated = await add();
    const later = await add({ due_date: '2027-06-15', scheduled_time: '14:30' });
    const today = await add({ due_date: '2027-06-15' });
    const earlier = await add({ due_date: '2027-06-15 09:00' });
    const yesterday = await add({ due_date: '2027-06-14', category: 'pruning' });
    expect([today.due_date, later.due_date]).toEqual(['2027-06-15', '2027-06-15T02:30:00.000Z']);
    expect(keysOf(await pending())).toEqual(keysOf([yesterday, today, earlier, later, undated]));
    expect(keysOf(await world.garden.read('/tasks/overdue'))).toEqual(keysOf([yesterday, earlier]));
    expect(keysOf(await world.garden.read('/tasks?category=pruning'))).toEqual([yesterday.key]);
  });

  it('move only along the allowed steps', async () => {
    const task = await add({ checklist: [{ text: 'Shears' }] });
    expect((await act(task, 'reopen')).status).toBe(422);
    expect((await act(task, 'start')).body.status).toBe('in_progress');
    expect((await world.garden.put(`/tasks/${task.key}`, { priority: 'high' })).body).toMatchObject({
      status: 'in_progress',
      priority: 'high',
      checklist: [{ text: 'Shears' }],
    });
    expect(
      await statuses([
        act(task, 'start'),
        world.garden.delete(`/tasks/${task.key}`),
        act(task, 'complete', { quality_rating: 6 }),
      ]),
    ).toEqual([422, 422, 422]);
    expect((await act(task, 'complete', { quality_rating: 5 })).body).toMatchObject({
      status: 'completed',
      quality_rating: 5,
    });
    expect((await act(task, 'reopen')).body).toMatchObject({
      status: 'pending',
      reopened_from_status: 'completed',
      completed_at: null,
    });
    expect((await world.garden.delete(`/tasks/${task.key}`)).status).toBe(204);
  });

  it('need a photo where they ask for one', async () => {
    const task = await add({ requires_photo: true });
    expect(await statuses([act(task, 'complete'), act(task, 'complete', { photo_refs: ['none'] })])).toEqual([
      404, 422,
    ]);
  });

  it("carry their plant's name and place, and refuse another tenant's keys", async () => {
    const location = await world.location();
    const plant = await world.plant({ location_key: location.key });
    const task = await add({
      entity_type: 'plant_instance',
      entity_key: plant.key,
      assigned_to_user_key: world.user.user.key,
    });
    expect(task).toMatchObject({ plant_key: plant.key, plant_name: 'Tomato', location_key: location.key });
    const { garden } = await signUp(world.server);
    const foreign = [
      { plant_key: plant.key },
      { entity_type: 'location', entity_key: location.key },
      { assigned_to_user_key: world.user.user.key },
    ];
    expect(await statuses(foreign.map((fields) => garden.post('/tasks', { name: 'Theirs', ...fields })))).toEqual([
      404, 404, 404,
    ]);
    expect((await garden.post(`/tasks/${task.key}/complete`)).status).toBe(404);
    expect(await garden.read('/tasks')).toEqual([]);
  });
});

describe('a recurring task', () => {
  it.each([
    ['Europe/Berlin', '2027-03-27T08:00', '2027-03-27T07:00:00.000Z', '2027-03-28T06:00:00.000Z'],
    ['Pacific/Auckland', '2027-09-25', '2027-09-25', '2027-09-26'],
  ])('keeps its local time in %s from %s', async (zone, due_date, first, second) => {
    await world.setZone(zone);
    await world.begin('2027-03-01T00:00:00Z');
    const task = await add({ due_date, recurrence_rule: 'FREQ=DAILY' });
    expect(task.due_date).toBe(first);
    await act(task, 'complete');
    expect(await pending()).toMatchObject([{ name: 'Prune', due_date: second, parent_recurring_task_key: task.key }]);
  });

  it('has one successor, however often it is completed', async () => {
    const task = await add({ recurrence_rule: '0 0 * * SAT', checklist: [{ text: 'Shears', done: true }] });
    expect(await statuses([act(task, 'complete'), act(task, 'complete')])).toEqual([200, 422]);
    await act(task, 'reopen');
    await act(task, 'complete');
    expect(await pending()).toMatchObject([{ checklist: [{ done: false }] }]);
  });

  it('goes on after a skip, and ends with its rule', async () => {
    await act(await add({ recurrence_rule: 'FREQ=WEEKLY;COUNT=2' }), 'skip');
    await act((await pending())[0], 'complete');
    expect(await pending()).toEqual([]);
  });

  it('refuses a rule that cannot be followed', async () => {
    const { status, body } = await world.garden.post('/tasks', {
      name: 'Never',
      recurrence_rule: 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30',
    });
    expect([status, body.details]).toMatchObject([
      422,
      [{ field: 'body.recurrence_rule', reason: 'It never occurs.' }],
    ]);
  });
});

describe('a workflow', () => {
  const tomatoSeason = async () =>
    (await world.garden.read('/tasks/workflows')).find(({ name }) => name === 'Tomato season');

  it("wakes its steps with the plant's phase", async () => {
    const species = await world.species();
    await world.begin();
    const plant = await world.plant({ species_key: species.key });
    const workflow = await tomatoSeason();
    const steps = await world.garden.read(`/tasks/workflows/${workflow.key}/templates`);
    const target = { entity_type: 'plant_instance', entity_key: plant.key };
    const execution = await world.garden.create(`/tasks/workflows/${workflow.key}/instantiate`, target);
    expect(execution).toMatchObject({ ...target, completion_percentage: 0, on_schedule: true, completed_at: null });
    const tasksOf = async (phase) =>
      (await world.garden.read(`/tasks?workflow_execution_key=${execution.key}`)).filter(
        (task) => task.trigger_phase === phase,
      );
    const step = steps.find(({ trigger_phase, days_offset }) => trigger_phase === 'vegetative' && days_offset > 0);
    const stepTask = async () => (await tasksOf('vegetative')).find((task) => task.template_key === step.key);
    expect((await stepTask()).status).toBe('dormant');

    world.at('2027-07-01T10:00:00Z');
    await world.api.create(`/plant-instances/${plant.key}/phases/transition`, {
      target_phase_key: species.phases.vegetative,
    });
    expect(await stepTask()).toMatchObject({ status: 'pending', due_date: addDays('2027-07-01', step.days_offset) });
    expect(new Set((await tasksOf('flowering')).map(({ status }) => status))).toEqual(new Set(['dormant']));
    await act(await stepTask(), 'skip');
    expect((await world.garden.read(`/tasks/executions/${execution.key}`)).completion_percentage).toBe(
      Math.round(100 / steps.length),
    );
    expect((await tomatoSeason()).assigned_entity_count).toBe(1);
  });

  it('has the steps of the present phase awake, also when the plant gets its species later', async () => {
    const species = await world.species();
    const workflow = await tomatoSeason();
    const [known, unknown] = [await world.plant({ species_key: species.key }), await world.plant()];
    for (const { key } of [known, unknown]) {
      await world.garden.create(`/tasks/workflows/${workflow.key}/instantiate`, {
        entity_type: 'plant_instance',
        entity_key: key,
      });
    }
    const awake = async (plant) => new Set((await world.pending(plant)).flatMap((task) => task.trigger_phase ?? []));
    expect(await awake(known)).toEqual(new Set(['seedling']));
    expect(await awake(unknown)).toEqual(new Set());
    await world.garden.put(`/plants/${unknown.key}`, { species_key: species.key });
    expect(await awake(unknown)).toEqual(new Set(['seedling']));
  });

  it("refuses another tenant's plant", async () => {
    const target = { entity_type: 'plant_instance', entity_key: (await world.plant()).key };
    const { garden } = await signUp(world.server);
    expect((await garden.post(`/tasks/workflows/${(await tomatoSeason()).key}/instantiate`, target)).status).toBe(404);
  });
});

describe('onboarding', () => {
  it('sets up a site, plants and their care from a kit', async () => {
    await world.begin();
    const { created_entities } = await world.garden.create('/onboarding/complete', {
      kit_id: 'easy-houseplants',
      site_name: 'Flat',
      plant_count: 5,
      experience_level: 'expert',
      tap_water_ec_ms: 0.5,
    });
    const [site] = await world.garden.read('/sites');
    const plants = await world.garden.read('/plants');
    expect(created_entities).toEqual({ sites: [site.key], plant_instances: keysOf(plants) });
    expect(site).toMatchObject({ name: 'Flat', water_config: { tap_water_profile: { ec_ms: 0.5 } } });
    expect(plants.map(({ site_key }) => site_key)).toEqual(Array(5).fill(site.key));
    expect(new Set(plants.map(({ species_key }) => species_key)).size).toBe(4);
    expect(await world.due(plants[0])).toMatchObject({ watering: '2027-06-15', fertilizing: '2027-06-15' });
    expect(await world.garden.read('/onboarding/state')).toMatchObject({ completed: true, created_entities });
    expect(await world.garden.read('/user-preferences')).toMatchObject({
      onboarding_completed: true,
      experience_level: 'expert',
    });
  });

  it('plants what is configured on a chosen site, or nothing at all', async () => {
    const [site, species] = [await world.site(), await world.species()];
    const plant_configs = [{ species_key: species.key, count: 2, initial_phase: 'flowering' }];
    const broken = { site_name: 'New', plant_configs: [...plant_configs, { species_key: 'none' }] };
    expect((await world.garden.post('/onboarding/complete', broken)).status).toBe(404);
    await world.garden.create('/onboarding/complete', { selected_site_key: site.key, plant_configs });
    expect(await world.garden.read('/sites')).toHaveLength(1);
    expect(await world.garden.read('/plants')).toMatchObject(
      Array(2).fill({ site_key: site.key, current_phase: 'flowering' }),
    );
  });

  it('saves, skips and resets the wizard', async () => {
    expect(await world.garden.read('/onboarding/state')).toMatchObject({
      user_key: world.user.user.key,
      completed: false,
      wizard_step: 0,
    });
    expect(
      (await world.garden.patch('/onboarding/state', { wizard_step: 2, site_name: 'Flat' })).body.wizard_step,
    ).toBe(2);
    expect(await world.garden.create('/onboarding/skip')).toMatchObject({ skipped: true, site_name: 'Flat' });
    expect(await world.garden.create('/onboarding/reset')).toMatchObject({
      skipped: false,
      wizard_step: 0,
      site_name: '',
    });
  });
});
