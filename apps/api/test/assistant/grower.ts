import { expect, vi } from 'vitest';
import { signUp } from '#test';
import { dayAgo, daysAgo } from '../garden/fixtures.js';

export const YELLOW = 'My lower leaves are turning yellow — what could be the cause?';
export const GELB = 'Meine unteren Blätter werden gelb – woran kann das liegen?';

/** A new user, once the knowledge is indexed, with ways to plant and to ask. */
export async function newGrower(server) {
  const user = await signUp(server);
  const { api, garden } = user;
  await vi.waitUntil(async () => (await api.read('/knowledge/status')).state === 'ready', 60_000);
  const species = async (name) => (await api.read(`/species?q=${encodeURIComponent(name)}`)).items[0];
  const plant = async (name, fields = {}) =>
    garden.create('/plants', { species_key: (await species(name)).key, ...fields });

  /** Cannabis on day 21 of flowering, with an EC of 1.2, a pH of 5.8 and a VPD of 1.1, last fed two days ago. */
  async function northernLights() {
    const { key: species_key } = await species('Cannabis sativa');
    const cultivars = await api.read(`/species/${species_key}/cultivars`);
    const lifecycle = await api.read(`/species/${species_key}/lifecycle`);
    const phases = await api.read(`/growth-phases?lifecycle_key=${lifecycle.key}`);
    const cultivar_key = cultivars.find(({ name }) => name === 'Northern Lights').key;
    const created = await garden.create('/plants', { species_key, cultivar_key, planted_on: dayAgo(70) });
    const plant_key = created.key;
    await api.create(`/plant-instances/${plant_key}/phases/transition`, {
      target_phase_key: phases.find(({ name }) => name === 'flowering').key,
      entered_at: daysAgo(21),
    });
    const readings = Object.entries({ ec: 1.2, ph: 5.8, vpd: 1.1 });
    await garden.create(
      '/observations',
      readings.map(([metric, value]) => ({ plant_key, metric, value })),
    );
    const fertilizer = await garden.create('/fertilizers', { product_name: 'House bloom', fertilizer_type: 'base' });
    await garden.create('/feeding-events', {
      plant_key,
      volume_applied_liters: 2,
      timestamp: daysAgo(2),
      fertilizers_used: [{ fertilizer_key: fertilizer.key, ml_applied: 8 }],
      notes: 'A private remark',
    });
    return created;
  }

  const ask = (question, fields = {}) => garden.create('/assistant/ask', { question, ...fields });

  async function stream(question, fields = {}) {
    const reply = await garden.post('/assistant/ask', { question, ...fields }, { accept: 'text/event-stream' });
    const events = [...String(reply.bytes).matchAll(/event: (\w+)\ndata: (.*)\n\n/g)];
    return { ...reply, events: events.map(([, name, data]) => ({ name, data: JSON.parse(data) })) };
  }
  return { ...user, species, plant, northernLights, ask, stream };
}

/** Every sentence is cited, every source is used, and the whole is little more than one passage. */
export function expectCheckable({ answer, sources, grounded }) {
  const cited = new Set([...answer.matchAll(/\[(\d+)\]/g)].map(([, number]) => Number(number)));
  expect(grounded).toBe(true);
  expect([...cited]).toEqual(sources.map((_, index) => index + 1));
  for (const sentence of answer.split(/(?<=[.!?])\s+(?=\p{Lu})/u)) expect(sentence).toMatch(/ \[\d+\][.!?]$/);
  expect(answer.replace(/ \[\d+\]/g, '').split(/\s+/).length).toBeLessThanOrEqual(300);
}
