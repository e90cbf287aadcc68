import { describe, expect, it } from 'vitest';
import { joinAs, useServer } from '#test';
import { newGrower, YELLOW } from './grower.js';

const server = useServer();
const consent = (user, ai_personal_data) => user.api.put('/users/me/consents', { ai_personal_data });

describe("the tenant's state", () => {
  it('is shown as it was read, without personal notes', async () => {
    const { northernLights, ask } = await newGrower(server);
    const plant_key = (await northernLights()).key;
    const { context } = await ask(YELLOW, { plant_key });
    expect(context).toMatchObject({ personal: null, tenant: { runs: [] } });
    expect(context.tenant.plants).toMatchObject([
      {
        species: 'Cannabis sativa',
        cultivar: 'Northern Lights',
        phase: 'flowering',
        days_in_phase: 21,
        measurements: [
          { metric: 'ec', value: 1.2 },
          { metric: 'ph', value: 5.8 },
          { metric: 'vpd', value: 1.1 },
        ],
        last_feedings: [{ volume_applied_liters: 2, products: [{ name: 'House bloom', ml_applied: 8 }] }],
      },
    ]);
    expect(JSON.stringify(context)).not.toContain('private');
  });

  it('is that of the plant that the question names, or else of the active runs', async () => {
    const { plant, species, garden, ask } = await newGrower(server);
    const [fred, basil] = [await plant('Monstera', { plant_name: 'Großer Fred' }), await plant('Basil')];
    const entries = [{ species_key: (await species('Tomato')).key, quantity: 2, id_prefix: 'TOM' }];
    const run = await garden.create('/planting-runs', { name: 'Spring', run_type: 'monoculture', entries });
    const { plant_keys } = await garden.create(`/planting-runs/${run.key}/create-plants`);
    const about = async (question, fields?) =>
      (await ask(question, fields)).context.tenant.plants.map(({ key }) => key);

    expect(await about("Why are grosser fred's leaves yellow?")).toEqual([fred.key]);
    expect(await about('Warum hängt mein Basilikum?')).toEqual([basil.key]);
    expect(await about(YELLOW)).toEqual(plant_keys);
    expect(await about('Why is my basil limp?', { run_key: run.key })).toEqual(plant_keys);
    expect((await ask(YELLOW)).context.tenant.runs).toEqual([{ key: run.key, name: 'Spring', status: 'active' }]);
    await garden.create(`/plants/${fred.key}/remove`);
    expect(await about('Is Großer Fred thirsty?')).toEqual(plant_keys);
  });

  it('is that of every plant that the question names, also by its genus', async () => {
    const { plant, ask } = await newGrower(server);
    const bamboo = await plant('Lucky bamboo');
    const [ann, anna] = [await plant('Basil', { plant_name: 'Ann' }), await plant('Mint', { plant_name: 'Anna' })];
    const about = async (question) => (await ask(question)).context.tenant.plants.map(({ key }) => key);

    expect(await about('Why is my dracaena dropping leaves?')).toEqual([bamboo.key]);
    expect(await about('Why are Ann and Anna limp?')).toEqual([ann.key, anna.key]);
  });

  it('answers how a plant is doing, pests included', async () => {
    const { plant, api, garden, ask } = await newGrower(server);
    const plant_key = (await plant('Cucumber', { plant_name: 'Gina [9]' })).key;
    expect((await ask('How is my plant doing?', { plant_key })).answer).toMatch(
      /^Nothing stands out in the records of Gina \(9\)/,
    );
    const mite = (await api.read('/ipm/pests')).find(
      ({ scientific_name }) => scientific_name === 'Tetranychus urticae',
    );
    await garden.create(`/ipm/plants/${plant_key}/inspections`, {
      pressure_level: 'high',
      detected_pest_keys: [mite.key],
    });
    const reply = await ask('Wie geht es meiner Pflanze?', { plant_key });
    expect(reply.answer).toMatch(/Gemeine Spinnmilbe.*Spinnmilben wirst du .* los/s);
    expect(reply.context.tenant.plants[0].active_pests).toEqual(['Two-spotted spider mite']);
  });
});

describe('personal records', () => {
  it('are read only while their author consents', async () => {
    const host = await newGrower(server);
    const guest = await joinAs(server, host, 'grower');
    const plant_key = (await host.plant('Tomato')).key;
    await host.garden.create(`/plants/${plant_key}/diary`, { entry_type: 'note', text: 'By the host' });
    await guest.garden.create(`/plants/${plant_key}/diary`, { entry_type: 'note', text: 'By the guest' });
    await guest.api.create(`/care-reminders/plants/${plant_key}/confirm`, { reminder_type: 'watering' });
    await guest.garden.create(`/harvest/plants/${plant_key}/batches`, { harvest_type: 'partial', wet_weight_g: 250 });
    const personal = async () => (await host.ask(YELLOW, { plant_key })).context.personal;

    expect(await host.api.read('/users/me/consents')).toEqual({ ai_personal_data: false });
    expect(await personal()).toBeNull();
    expect((await consent(host, true)).body).toEqual({ ai_personal_data: true });
    expect(await personal()).toMatchObject({ diary: [{ text: 'By the host' }], confirmations: [], harvests: [] });
    await consent(guest, true);
    await consent(host, false);
    expect(await personal()).toMatchObject({
      diary: [{ text: 'By the guest' }],
      confirmations: [{ reminder_type: 'watering' }],
      harvests: [{ wet_weight_g: 250 }],
    });
    await guest.api.delete('/users/me');
    expect(await personal()).toBeNull();
  });

  it('need a stated yes or no', async () => {
    expect((await consent(await newGrower(server), undefined)).status).toBe(422);
  });
});
