import { beforeAll, describe, expect, it } from 'vitest';
import { joinAs, useServer } from '#test';
import { daysAgo } from '../garden/fixtures.js';
import { newGrower } from './grower.js';

const server = useServer();
const consent = (user) => user.api.put('/users/me/consents', { ai_personal_data: true });
const water = (user, { key }, days) =>
  user.api.create(`/care-reminders/plants/${key}/confirm`, { reminder_type: 'watering', confirmed_at: daysAgo(days) });
const pick = (user, { key }, wet_weight_g) =>
  user.garden.create(`/harvest/plants/${key}/batches`, { harvest_type: 'partial', wet_weight_g });
const note = (user, { key }, text, days = 0) =>
  user.garden.create(`/plants/${key}/diary`, { entry_type: 'note', text, occurred_at: daysAgo(days) });

describe("a question about the garden's records", () => {
  let host;
  beforeAll(async () => {
    host = await newGrower(server);
    const { garden, plant, api } = host;
    const guest = await joinAs(server, host, 'grower');
    await guest.api.patch('/users/me', { display_name: 'Kim' });
    await Promise.all([consent(host), consent(guest)]);
    const { key: site_key } = await garden.create('/sites', { name: 'Home' });
    const { key: location_key } = await garden.create('/locations', { name: 'Kitchen', area_m2: 1, site_key });
    for (let number = 1; number <= 6; number++)
      await water(host, await plant('Basil', { plant_name: `Pesto ${number}`, location_key }), 0);
    const plot = await garden.create('/sites', { name: 'Allotment' });
    const bed = await garden.create('/locations', { name: 'Bed', area_m2: 1, site_key: plot.key });
    const [fred, roma] = [
      await plant('Monstera', { plant_name: 'Fred' }),
      await plant('Tomato', { plant_name: 'Roma', location_key: bed.key }),
    ];
    await garden.create(`/plants/${(await plant('Oleander', { plant_name: 'Gone' })).key}/remove`);
    await water(guest, fred, 40);
    await water(host, roma, 0);
    for (let count = 0; count < 7; count++) await pick(host, roma, 100);
    await note(host, fred, 'Repotted at last', 9);
    await note(guest, fred, 'A new leaf is unfurling', 1);
    await garden.create('/observations', { plant_key: roma.key, metric: 'ph', value: 6.3 });
    const mite = (await api.read('/ipm/pests')).find(
      ({ scientific_name }) => scientific_name === 'Tetranychus urticae',
    );
    await garden.create(`/ipm/plants/${roma.key}/inspections`, {
      pressure_level: 'high',
      detected_pest_keys: [mite.key],
    });
    await (await newGrower(server)).plant('Oleander', { plant_name: 'Foreign' });
  });

  it.each([
    ['Which plants need watering today?', /^Watering is due for Fred/, /Pesto|Roma/],
    ['Which of my plants are toxic to cats?', /toxic to cats: Fred and Roma/i, /Pesto/],
    ['Which plants on the allotment are dangerous for the dog?', /^Toxic to dogs: Roma\.$/],
    ['Which of my plants are in trouble?', /Roma.*spider mite/s, /Pesto/],
    ['How many plants do I have?', /^You have 8 plants in this garden/],
    ['Wie viele Pflanzen stehen in Kitchen?', /6 Pflanzen/, /Fred|Roma/],
    ['Where is Pesto 6?', /^Pesto 6 is in “Kitchen”/, /Pesto 1/],
    ['What is the latest pH reading of Roma?', /pH at Roma was 6\.3/],
    ['Who last watered Fred?', /^Fred was last watered 40 days ago .* by Kim\.$/],
    ['When was Fred last fed?', /^There is no record of Fred being fed/],
    ['How much have I harvested from my tomatoes?', /700 g in 7 pickings/],
    ['What was the last diary note on Fred?', /yesterday .*“A new leaf is unfurling”/, /Repotted/],
  ])('is answered by a query: "%s"', async (question, says, never = /Gone/) => {
    const { outcome, answer } = await host.ask(question);
    expect([outcome, answer]).toEqual(['answered', expect.stringMatching(says)]);
    expect(answer).not.toMatch(never);
    expect(answer).not.toMatch(/Gone|Foreign/);
  });

  it('can be continued', async () => {
    const history = [{ question: 'When was Fred last watered?' }];
    expect((await host.ask('and Roma?', { history })).answer).toMatch(/^Roma was last watered today/);
  });

  it('says whether a reading is good when that is asked next', async () => {
    const { northernLights, ask } = await newGrower(server);
    const fields = {
      plant_key: (await northernLights()).key,
      history: [{ question: 'What is its latest EC reading?' }],
    };
    expect((await ask('Is that OK?', fields)).answer).toMatch(/^The EC of 1\.2 mS\/cm is low/);
  });
});

describe('a record that consent hides', () => {
  it.each([
    ['When was Fred last watered?', /3 days ago/],
    ['What was the last diary note on Fred?', /A private thought/],
    ['How much have I harvested?', /250 g/],
  ])('is said to be hidden, and not missing: "%s"', async (question, recorded) => {
    const host = await newGrower(server);
    const guest = await joinAs(server, host, 'grower');
    const fred = await host.plant('Tomato', { plant_name: 'Fred' });
    await Promise.all([water(guest, fred, 3), note(guest, fred, 'A private thought'), pick(guest, fred, 250)]);
    await consent(host);

    const hidden = await host.ask(question);
    expect(hidden.answer).toMatch(/has not given their consent/);
    expect(hidden.answer).not.toMatch(/no record|no harvest|no diary/i);
    expect(JSON.stringify(hidden)).not.toMatch(recorded);
    await consent(guest);
    expect((await host.ask(question)).answer).toMatch(recorded);
  });

  it("does not include a feeding, which is the plant's state, but only who gave it", async () => {
    const { northernLights, ask } = await newGrower(server);
    const plant_key = (await northernLights()).key;
    expect((await ask('When did I last feed it?', { plant_key })).answer).toMatch(/was last fed 2 days ago \(.*\)\.$/);
    expect((await ask('Who last fed it?', { plant_key })).answer).toMatch(/I may not say who did that/);
  });
});
