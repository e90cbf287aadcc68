import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { signInAsAdmin, useServer } from '#test';
import { GuideFolder, GUIDES, guideYaml, keysFor, search, untilStatus } from './guide-files.js';

const folder = new GuideFolder({
  ...GUIDES,
  'storing.yaml': JSON.stringify({
    language: 'en',
    chunks: [{ id: 'bulbs', content: 'Keep tubers dry in a cellar.', questions: ['Do I need mothballs?'] }],
  }),
  'pruning.yaml': guideYaml(
    { language: 'en' },
    {
      tomato: ['Pinching', 'Pinch out side shoots weekly.', { species: ['Solanum lycopersicum'] }],
      basil: ['Pinching', 'Pinch out side shoots weekly.', { species: 'Ocimum' }],
      any: ['Pinching', 'Pinch out side shoots weekly.'],
    },
  ),
});
const server = useServer({ KNOWLEDGE_DIR: folder.path });
const GUIDES_ONLY = { source_type: 'care_rule' };
let api;

beforeAll(async () => void (api = await signInAsAdmin(server)));
afterAll(() => folder.remove());

describe('keyword search', () => {
  it('answers from the first request, with a guide ahead of the master data', async () => {
    const reply = await api.read('/knowledge/search?q=My+lower+leaves+are+turning+yellow&top_k=3');
    expect(reply).toMatchObject({ query: 'My lower leaves are turning yellow', total: 3, doc_language: null });
    expect(reply.results[0]).toEqual({
      source_key: 'diagnostics/leaves.en#nitrogen',
      source_type: 'care_rule',
      title: 'Nitrogen (N) deficiency',
      content: 'The lower leaves turn evenly yellow. Raise the EC by 0.3 mS/cm.',
      score: expect.any(Number),
      language: 'en',
      metadata: expect.objectContaining({ category: 'diagnostics', applicable_phases: ['vegetative'] }),
    });
    expect(await untilStatus(api, { state: 'ready' })).toMatchObject({
      mode: 'keyword',
      embedding_model: null,
      progress: 1,
    });
  });

  it.each([
    ['an umlaut spelled out', 'gelbe Blaetter', 'diagnostik/leaves.de#nitrogen'],
    ['an umlaut that the guide spells out', 'Belüftung', 'zelt/luft#co2'],
    ['a single letter', 'what is N', 'diagnostics/leaves.en#nitrogen'],
    ['a subscript', 'CO₂', 'zelt/luft#co2'],
    ['a slip', 'the radiater', 'diagnostics/leaves.en#tips'],
    ['part of a compound', 'Stickstoff', 'diagnostik/leaves.de#nitrogen'],
    ['a compound that the guide splits', 'die Heizungsluft', 'diagnostik/leaves.de#tips'],
    ['a guide that exists only in the other language', 'is enrichment worth it', 'zelt/luft#co2'],
  ])('finds %s', async (_case, q, key) => {
    expect((await keysFor(api, q, GUIDES_ONLY))[0]).toBe(key);
  });

  it('never shows a passage beside its translation', async () => {
    const keys = await keysFor(api, 'Wie hoch soll der EC sein?', { ...GUIDES_ONLY, doc_language: 'all' });
    expect(keys).toEqual(['diagnostik/leaves.de#nitrogen']);
  });

  it('filters by language, category in either language, and phase', async () => {
    expect(await keysFor(api, 'gelbe Blätter', { doc_language: 'en', category: 'Diagnostik', top_k: 1 })).toEqual([
      'diagnostics/leaves.en#nitrogen',
    ]);
    expect(await keysFor(api, 'EC und CO2', { ...GUIDES_ONLY, phase: 'flowering' })).toEqual(['zelt/luft#co2']);
  });

  it('puts advice on particular plants first only for those plants', async () => {
    expect((await keysFor(api, 'pinch out shoots', GUIDES_ONLY))[0]).toBe('general/pruning#any');
    expect(await keysFor(api, 'pinch basil', GUIDES_ONLY)).toEqual(
      ['basil', 'any', 'tomato'].map((id) => `general/pruning#${id}`),
    );
  });

  it.each([{ q: '' }, { q: 'x'.repeat(501) }, { q: 'x', top_k: '51' }, { q: 'x', doc_language: 'fr' }])(
    'refuses %j',
    async (query) => {
      expect((await api.get(`/knowledge/search?${new URLSearchParams(query).toString()}`)).status).toBe(422);
    },
  );

  it('finds a passage by a written question that shares no word with it', async () => {
    expect((await keysFor(api, 'mothballs', GUIDES_ONLY))[0]).toMatch(/storing#bulbs$/);
  });

  it('finds nothing for punctuation', async () => {
    expect(await search(api, `?'" %_\\`)).toEqual([]);
  });
});

describe('master data', () => {
  it.each([
    [
      'Is monstera deliciosa toxic to cats?',
      'toxicity/Monstera deliciosa#en',
      'Monstera is toxic to cats, dogs and children.',
    ],
    ['Gute Nachbarn für Tomaten', 'companions/Solanum lycopersicum#de', 'Basilikum'],
    ['EC target for cannabis in flowering', 'phase/Cannabis sativa/flowering#en', 'mS/cm'],
    ['San Marzano', 'cultivars/Solanum lycopersicum#en', 'San Marzano: heirloom.'],
    ['Was ist Tetranychus urticae?', 'pest/Tetranychus urticae#de', 'Gespinste'],
  ])('answers "%s"', async (q, key, content) => {
    expect((await search(api, q))[0]).toMatchObject({
      source_key: key,
      source_type: 'master_data',
      content: expect.stringContaining(content),
    });
  });

  it('follows an edit of the catalogue', async () => {
    await api.create('/species', { scientific_name: 'Quillaja saponaria', common_names: ['Soapbark'] });
    await expect
      .poll(async () => (await search(api, 'is soapbark toxic'))[0].content)
      .toBe('Whether it is toxic to cats, dogs and children is unknown.');
  });
});

describe('built-in guides', () => {
  it('are listed and read', async () => {
    const guides = await api.read('/knowledge/guides?language=de&category=diagnostics');
    expect(guides).toMatchObject([{ title: 'Blätter', chunk_count: 2 }]);
    const { chunks } = await api.read(`/knowledge/guides/${guides[0].key}`);
    expect(chunks.map(({ id }) => id)).toEqual(['nitrogen', 'tips']);
    expect((await api.get('/knowledge/guides/unknown')).status).toBe(404);
  });
});
