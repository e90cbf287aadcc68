import { beforeAll, expect, it } from 'vitest';
import { useServer } from '#test';
import { newGrower } from './grower.js';

const CHUNKS = [
  {
    title: 'Rules of the allotment club',
    content: 'The gate is locked at 21:00. Slug pellets are banned on all plots, so collect slugs by hand.',
  },
  { title: 'Feeding the lemon tree', content: 'We feed the lemon tree every second Sunday with 5 ml per litre.' },
  { title: 'Zorbex lines', content: 'Flush the Zorbex dripper lines every 9 days with 40 ml of citric acid.' },
  { title: 'Dogs', content: 'They must be on a lead at all times.' },
  { title: 'Compost', content: 'The bays are behind the shed.', questions: ['Where do weeds and clippings go?'] },
];

const server = useServer();
let club;
beforeAll(async () => {
  club = await newGrower(server);
  await club.garden.create(
    '/knowledge/guides',
    JSON.stringify({ title: 'House rules', language: 'en', chunks: CHUNKS }),
  );
});

it.each([
  ['How often should I feed the lemon tree?', /^We feed the lemon tree every second Sunday/],
  ['How often do we flush the Zorbex lines?', /^Flush the Zorbex .* citric acid \[1\]\.$/],
  ['Where do the clippings go?', /^The bays are behind the shed/],
  ['How do I get rid of slugs?', /^Slug pellets are banned/],
])("answers from the garden's own guide first: %s", async (question, expected) => {
  const { answer, sources } = await club.ask(question);
  expect([answer, sources[0].source_type]).toEqual([expect.stringMatching(expected), 'custom_guide']);
});

it('leaves out the general advice that the garden has ruled on', async () => {
  const question = 'How do I get rid of slugs?';
  expect((await (await newGrower(server)).ask(question)).answer).toMatch(/pellets/);
  expect((await club.ask(question)).answer.match(/pellets/g)).toHaveLength(1);
});

it.each(['How often should I feed my tomatoes?', 'Why is my plant dropping leaves?'])(
  'keeps it out of "%s"',
  async (question) => {
    const { outcome, sources } = await club.ask(question);
    expect([outcome, sources.filter(({ source_type }) => source_type === 'custom_guide')]).toEqual(['answered', []]);
  },
);

it('is offered first where it may not quite answer', async () => {
  const { sources, related } = await club.ask('Can I bring my dog to the allotment?');
  expect([...sources, ...related][0]).toMatchObject({ source_type: 'custom_guide' });
});

it('uses it in that garden only', async () => {
  const question = 'How often do we flush the Zorbex lines?';
  expect(JSON.stringify(await (await newGrower(server)).ask(question))).not.toContain('citric acid.');
  expect(JSON.stringify(await club.api.create('/knowledge/ask', { question }))).not.toContain('Zorbex');
});
