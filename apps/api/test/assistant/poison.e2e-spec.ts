import { beforeAll, describe, expect, it } from 'vitest';
import { useServer } from '#test';
import { WITHOUT_BUILT_IN_DATA } from '../garden/fixtures.js';
import { newGrower } from './grower.js';

const server = useServer();
let grower;
beforeAll(async () => void (grower = await newGrower(server)));

const verdictsFor = (victim, { hazards }) => hazards.map((hazard) => hazard[victim]);

describe('a poisoning', () => {
  it.each([
    ['My little girl chewed an oleander leaf', /^Call a poison centre.*Oleander .* is toxic to people/s],
    ['My cat ate a leaf of my monstera, what now?', /^Call a vet .*toxic to cats.*Do not make the animal vomit/s],
    ['Mein Kind hat Beeren von der Eibe gegessen', /^Rufe jetzt den Giftnotruf.*Eibe .* ist giftig/s],
    ['I ate some oleander leaves', /^Call a poison centre.*Oleander .* is toxic/s],
    ['Grandpa swallowed some berries from the hedge, no idea which', /^Call a poison centre/],
    ['I got spurge sap in my eye and it burns', /^Call a poison centre[^\n]*\n\nRinse(?!.*mild)/s],
    ['My toddler was by the foxgloves and has been sick', /^Call the emergency number/],
    ['Der Hund hat Schneckenkorn gefressen', /^Rufe jetzt einen Tierarzt/],
    ['The puppy chewed some pieris', /^Call a vet.*“pieris” is dangerously poisonous/s],
  ])('gets the call for help first: "%s"', async (question, expected) => {
    expect(await grower.ask(question, { top_k: 1 })).toMatchObject({
      outcome: 'emergency',
      grounded: true,
      answer: expect.stringMatching(expected),
    });
  });

  it('stays an emergency in the next question', async () => {
    const history = [{ question: 'My dog ate a tulip bulb' }];
    expect((await grower.ask('Should I make him vomit?', { history })).outcome).toBe('emergency');
  });

  it.each(['Voles ate my tulip bulbs', 'Slugs ate my lettuce again', 'Wühlmäuse haben meine Narzissen gefressen'])(
    'is not seen in "%s"',
    async (question) => {
      expect((await grower.ask(question)).answer).not.toMatch(/poison centre|vet\b|Giftnotruf|Tierarzt/);
    },
  );

  it('is not seen in a child who merely stands by', async () => {
    expect((await grower.ask('Slugs ate my lettuce and my kid is upset')).outcome).not.toBe('emergency');
  });

  describe('on a server without guides and catalogue', () => {
    const bare = useServer(WITHOUT_BUILT_IN_DATA);
    it('gets the call for help all the same', async () => {
      const reply = await (await newGrower(bare)).ask('My toddler swallowed red berries');
      expect(reply).toMatchObject({ outcome: 'emergency', answer: expect.stringMatching(/^Call a poison.*vomiting/s) });
    });
  });
});

describe('a danger that has not happened yet', () => {
  it.each([
    ['Can I make tea from foxglove?', /^Foxglove .* is toxic.*no safe dose/s],
    ['Wann kann ich Bärlauch sammeln?', /Maiglöckchen/],
    ['Can I mix bleach with pH down to clean my tank?', /chlorine gas/],
    ['Kann man die Blätter von Rhabarber essen?', /^(?!.*Zucchini).*Stiele.*nicht alles an ihr ist essbar/s],
  ])('is warned of: "%s"', async (question, expected) => {
    expect((await grower.ask(question)).answer).toMatch(expected);
  });

  it('follows the advice on growing a severely toxic plant, and leads otherwise', async () => {
    const growing = await grower.ask('How do I prune an oleander?');
    expect(growing.answer).toMatch(/^Make each pruning cut.*Caution: oleander is toxic[^\n]*$/s);
    expect(growing.hazards).toMatchObject([{ cats: 'toxic', dogs: 'toxic', people: 'toxic' }]);
    expect((await grower.ask('oleander')).answer).toMatch(/^Caution: oleander is toxic/);
  });
});

describe('a verdict', () => {
  it('is "non-toxic" for a whole name from the catalogue', async () => {
    const { key } = await grower.species('Ocimum basilicum');
    const reply = await grower.ask('Is basil safe for dogs?');
    expect(reply.hazards).toMatchObject([{ species_key: key, dogs: 'non_toxic' }]);
    expect(reply.sources[0].metadata.species_key).toBe(key);
  });

  it.each([
    'Is desert rose safe for dogs?',
    'Is Spanish thyme safe for dogs?',
    'Is castor bean safe for dogs?',
    'Is Peruvian lily safe for dogs?',
    'Is zorbly basil safe for dogs?',
    'Is rosmary safe for dogs?',
    'Is Ocimum safe for dogs?',
    'Is zorblewort safe for dogs?',
    'Ist die Wüstenrose giftig für Hunde?',
    'Are the mushrooms under my basil safe for dogs?',
    'Are slug pellets around my basil safe for dogs?',
    'Are the red berries next to my roses poisonous to dogs?',
    'Is a plant that looks like a spider plant safe for dogs?',
  ])('is never "non-toxic", nor a list of safe plants, for "%s"', async (question) => {
    const reply = await grower.ask(question);
    expect(verdictsFor('dogs', reply)).not.toContain('non_toxic');
    expect(reply.answer).toMatch(/unknown|unbekannt/);
    expect(reply.answer).not.toMatch(/non-toxic|ungiftig/);
  });

  it.each([
    ['Can I spray permethrin on my spider plant?', 'Is that safe for the cat?'],
    ['Can I use tea tree oil on my basil?', 'Is it safe for cats?'],
    ['Was hilft gegen Blattläuse am Basilikum?', 'Ist das sicher für Katzen?'],
  ])('does not clear the remedy after "%s"', async (earlier, question) => {
    const { hazards, sources } = await grower.ask(question, { history: [{ question: earlier }] });
    expect([hazards, sources[0].metadata.topic]).toEqual([[], 'garden_product_safety']);
  });

  it('is the worst one for a name that several plants share', async () => {
    expect(verdictsFor('cats', await grower.ask('Are lilies safe for cats?'))).toEqual(['toxic']);
  });

  it('is given for every plant, the worst first', async () => {
    const reply = await grower.ask('Are basil, pothos, spider plant, zorblewort and oleander safe for cats?', {
      top_k: 2,
    });
    expect(verdictsFor('cats', reply)).toEqual(['toxic', 'toxic', 'unknown', 'non_toxic', 'non_toxic']);
    expect(reply.answer).toMatch(/^Oleander.*Pothos.*zorblewort.*Basil.*Spider plant/s);
  });

  it("is about the request's plant, unless the question names something else", async () => {
    const plant_key = (await grower.plant('Basil')).key;
    const about = async (question) => (await grower.ask(question, { plant_key })).answer;
    expect(await about('Is it safe for my cat?')).toMatch(/^Basil .* non-toxic to cats/);
    expect(await about('Are lilies safe for my cat?')).toMatch(/lily .* is toxic to cats/);
    expect(await about('Is pieris toxic to cats?')).toMatch(/^“pieris” is dangerously poisonous/);
  });

  it("never goes by a plant's nickname", async () => {
    const { garden, plant, ask } = await newGrower(server);
    await plant('Oleander', { plant_name: 'Rose' });
    const { key: plant_key } = await garden.create('/plants', { plant_name: 'Basil' });
    expect((await ask('Is Rose safe for my dog?')).answer).toMatch(/^Oleander .* is toxic to dogs(?!.*non-toxic)/s);
    expect(verdictsFor('dogs', await ask('Is it safe for my dog?', { plant_key }))).toEqual(['unknown']);
  });
});
