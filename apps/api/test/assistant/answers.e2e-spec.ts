import { beforeAll, describe, expect, it } from 'vitest';
import { useServer } from '#test';
import { expectCheckable, GELB, newGrower, YELLOW } from './grower.js';

const server = useServer();
let grower;
beforeAll(async () => void (grower = await newGrower(server)));

describe('a diagnosis', () => {
  it('weighs deficiency against draw-down on day 21 of flowering, and calls the EC low', async () => {
    const { northernLights, ask } = await newGrower(server);
    const plant_key = (await northernLights()).key;
    const reply = await ask(YELLOW, { plant_key });
    expectCheckable(reply);
    expect(reply).toMatchObject({ question_type: 'diagnosis', model: 'extractive', warnings: [] });
    expect(reply.answer).toMatch(/nitrogen deficiency/i);
    expect(reply.answer).toMatch(/draw-down/);
    expect(reply.answer).toContain('EC of 1.2 mS/cm is low for Northern Lights in the flowering phase (day 21)');
    expect(reply.answer).toMatch(/1\.4-1\.6 mS\/cm/);
    expect(reply.findings).toContainEqual(expect.objectContaining({ code: 'below_target', metric: 'ec', value: 1.2 }));
    expect(reply.sources.find(({ source_type }) => source_type === 'master_data').content).toMatch(/1\.4.{1,4}1\.8/);

    const german = await ask(GELB, { plant_key });
    expectCheckable(german);
    expect(german.answer).toContain(
      'EC-Wert von 1,2 mS/cm ist für Northern Lights in der Phase „Blüte“ (Tag 21) zu niedrig',
    );
    expect(german.answer).toContain('Stickstoffmangel');
    expect(new Set(german.sources.map(({ language }) => language))).toEqual(new Set(['de']));
  });

  it('does the same from a stated context', async () => {
    const context = { species: 'cannabis', phase: 'flowering', ec: 1.2, ph: 5.8 };
    const reply = await grower.api.create('/knowledge/ask', { question: YELLOW, context });
    expectCheckable(reply);
    expect(reply.answer).toContain('EC of 1.2 mS/cm is low for your cannabis in the flowering phase');
    expect(reply.usage).toEqual({ prompt_tokens: 0, completion_tokens: 0 });
  });

  it.each(['Tomato', 'Monstera'])('gives a %s no advice meant for other plants', async (name) => {
    const reply = await grower.ask(YELLOW, { plant_key: (await grower.plant(name)).key });
    expectCheckable(reply);
    expect(reply.answer).toMatch(/nitrogen/i);
    expect(reply.answer).not.toMatch(name === 'Tomato' ? /cannabis|orchid/i : /cannabis|tomato/i);
  });

  it.each([
    ['Help, my plant is dying!', /^Tell me which plant it is/],
    ['Meine Pflanze sieht traurig aus', /^Sag mir, welche Pflanze es ist/],
  ])('asks for symptoms instead of guessing on "%s"', async (question, expected) => {
    const { ask } = await newGrower(server);
    expect(await ask(question)).toMatchObject({ outcome: 'related', answer: expect.stringMatching(expected) });
  });

  it('follows top_k and the language that is asked for', async () => {
    const reply = await grower.ask(YELLOW, { top_k: 1, language: 'de' });
    expect(reply.sources.map(({ language }) => language)).toEqual(['de']);
  });
});

describe('facts', () => {
  it.each([
    ['Are monsteras toxic to cats?', /^Monstera deliciosa is toxic to cats \[1\]/],
    ['Ist die Grünlilie giftig für Katzen?', /^Grünlilie \(Chlorophytum comosum\) gilt als ungiftig für Katzen/],
    ['Is Sansevieria trifasciata safe for dogs?', /^Snake plant \(Dracaena trifasciata\) is toxic to dogs/],
    ['Is a spider plant safe for my rabbit?', /^It is unknown whether spider plant/],
    ['What pH do blueberries need?', /^The right pH for blueberry .* is 4\.5–5\.5/],
    ['What EC for flowering cannabis?', /in the flowering phase is 1\.4–1\.8 mS\/cm/],
    ['Can I plant tomatoes next to potatoes?', /^Keep tomato and potato apart/],
    ['Welche Nachbarn passen zu Möhren?', /^Gute Nachbarn für Möhre sind/],
    ['How much light does a pothos need?', /needs medium light/],
    ['Wie oft muss ich eine Efeutute gießen?', /etwa alle 8 Tage Wasser, jeweils 200–400 ml/],
    ['When do I sow carrots?', /^Sow carrot \(Daucus carota\) outdoors from March to/],
    ['Verträgt Basilikum Frost?', /verträgt keinen Frost/],
  ])('answers "%s" from the master data', async (question, expected) => {
    const reply = await grower.ask(question);
    expectCheckable(reply);
    expect(reply.answer).toMatch(expected);
    expect(reply.sources[0].source_type).toBe('master_data');
  });
});

describe('a passage', () => {
  it('is found by the questions that it answers', async () => {
    const { sources } = await grower.ask('When should I repot it?');
    expect(sources[0].source_key).toMatch(/#when-to-repot$/);
  });

  it('is quoted whole and in order for a "how do I"', async () => {
    const reply = await grower.ask('How do I take stem cuttings?');
    expectCheckable(reply);
    expect(reply).toMatchObject({ outcome: 'answered', question_type: 'howto' });
    expect(reply.answer.replaceAll(' [1]', '')).toBe(reply.sources[0].content.replace(/\s+/g, ' ').trim());
  });

  it('answers what a long message asks', async () => {
    const { sources } = await grower.ask(
      'We moved house in the spring and I brought all my pots along. The balcony is sunny and I water every evening. ' +
        'Lately small black flies rise from the soil whenever I touch a pot. How do I get rid of these flies?',
    );
    expect(sources[0].source_key).toMatch(/gnat/);
  });

  it('is in the language of a single word', async () => {
    expect((await grower.ask('Mehltau')).sources[0]).toMatchObject({
      language: 'de',
      title: expect.stringMatching(/Mehltau/),
    });
  });
});

describe('a question that no passage answers', () => {
  it('is pointed to the nearest ones, and to the basic care of its species', async () => {
    const reply = await grower.ask('Can I graft a tomato onto a rootstock?');
    expect(reply).toMatchObject({ outcome: 'related', grounded: false, sources: [] });
    expect(reply.answer).toMatch(/^I have nothing on exactly this.*needs full sun/s);
    expect(reply.answer).not.toMatch(/\[\d/);
    expect(reply.related.length).toSatisfy((count) => count >= 1 && count <= 5);
  });

  it('names a plant that is unknown', async () => {
    expect(await grower.ask('When does a jacaranda flower?')).toMatchObject({
      outcome: 'related',
      answer: expect.stringMatching(/^I do not know “jacaranda”/),
    });
  });
});

describe('a follow-up', () => {
  const after = (earlier, question) => grower.ask(question, { history: earlier.map((text) => ({ question: text })) });

  it.each([
    [['Is monstera toxic to cats?'], 'and to dogs?', /^Monstera deliciosa is toxic to dogs/],
    [['Ist Efeu giftig für Katzen?'], 'und für Hunde?', /^Efeu .* ist giftig für Hunde/],
    [['Is oleander toxic to cats?', 'and to dogs?'], 'what about basil?', /^Basil .* non-toxic to dogs/],
    [['Is basil safe for cats?'], 'and pieris?', /^“pieris” is dangerously poisonous/],
    [['There is fine webbing under the leaves'], 'how do I fix that?', /spider mites.*spray/is],
    [['How often should I water my snake plant?'], 'and in winter?', /snake plant.*in winter/s],
  ])('continues %j with "%s"', async (earlier, question, expected) => {
    expect((await after(earlier, question)).answer).toMatch(expected);
  });

  it.each(['When do I sow carrots?', 'What is a prime number?'])(
    'leaves the old subject for "%s"',
    async (question) => {
      const [alone, continued] = [await grower.ask(question), await after(['Is oleander toxic to cats?'], question)];
      expect(continued).toEqual(alone);
    },
  );
});

describe('declining', () => {
  it.each(['What is a prime number?', 'Wer gewann die Fußball-WM 2014?', 'How do I reset my router?'])(
    'holds for "%s", with or without a plant',
    async (question) => {
      const plant_key = (await grower.plant('Tomato')).key;
      for (const reply of [
        await grower.ask(question, { plant_key }),
        await grower.api.create('/knowledge/ask', { question }),
      ]) {
        expect(reply).toMatchObject({
          outcome: 'declined',
          grounded: false,
          related: [],
          sources: [],
          answer: expect.stringMatching(/found nothing|nichts gefunden/),
        });
      }
    },
  );
});

describe('the route', () => {
  it('streams the context, the text and then the whole reply', async () => {
    const { events, headers } = await grower.stream(YELLOW);
    const whole = await grower.ask(YELLOW);
    expect(headers.get('content-type')).toContain('text/event-stream');
    expect(headers.get('x-request-id')).toBeTruthy();
    expect(events).toEqual([
      { name: 'context', data: whole.context },
      { name: 'delta', data: { text: whole.answer } },
      { name: 'done', data: whole },
    ]);
  });

  it('refuses bad input and foreign keys before any stream', async () => {
    const foreign = await (await newGrower(server)).plant('Basil');
    expect((await grower.stream(YELLOW, { plant_key: foreign.key })).status).toBe(404);
    expect((await grower.stream(YELLOW, { run_key: 'run_none' })).status).toBe(404);
    for (const fields of [
      { question: 'a?' },
      { question: 'a'.repeat(2001) },
      { top_k: 21 },
      { language: 'fr' },
      { history: Array.from({ length: 11 }, () => ({ question: YELLOW })) },
    ]) {
      expect((await grower.stream(YELLOW, fields)).status).toBe(422);
    }
    expect((await server.anonymous.post('/knowledge/ask', { question: YELLOW })).status).toBe(401);
  });
});
