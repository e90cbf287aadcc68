import { expect, it } from 'vitest';
import { namedSpecies, SpeciesLexicon } from '#knowledge';
import { readQuestion, skimQuestion } from './question.js';

const lexicon = new SpeciesLexicon(
  Object.entries({
    'Solanum lycopersicum': ['Tomato', 'Tomate'],
    'Lilium longiflorum': ['Lily', 'Lilie'],
    'Spathiphyllum wallisii': ['Peace lily', 'Einblatt'],
    'Citrus × sinensis': ['Orange'],
    'Prunus avium': ['Cherry'],
    'Beta vulgaris': ['Rote Bete', 'Rande'],
    'Monstera deliciosa': ['Monstera', 'Fensterblatt'],
    'Lavandula angustifolia': ['Lavender'],
  }).map(([key, common_names]) => ({
    key,
    scientific_name: key,
    common_names,
    common_names_en: common_names,
    synonyms: [],
  })),
);
const read = (text) => readQuestion(skimQuestion(text, 'en', lexicon));

it.each([
  ['My tomatoes and lilies', ['Solanum lycopersicum', 'Lilium longiflorum']],
  ['A peace lily', ['Spathiphyllum wallisii']],
  ['Cherry tomatoes', ['Solanum lycopersicum']],
  ['Tomatenblätter und die roten Beten', ['Solanum lycopersicum', 'Beta vulgaris']],
  ['my monstra', ['Monstera deliciosa']],
  ['My orange', ['Citrus × sinensis']],
  ['Orange spots, am Rande braun', []],
  ['Is lavender oil toxic?', []],
])('finds the species in "%s"', (text, expected) => {
  expect(namedSpecies(read(text).mentions).map(({ key }) => key)).toEqual(expected);
});

it.each([
  ["My tomato won't flower", 'diagnosis'],
  ['Die Blätter hängen', 'diagnosis'],
  ['How do I get rid of brown spots?', 'howto'],
  ['Wie topfe ich um?', 'howto'],
  ['What is root rot?', 'factual'],
  ['Welchen pH braucht die Tomate?', 'factual'],
])('takes "%s" for %s', (text, type) => expect(read(text).type).toBe(type));

it.each([
  ['My dog chewed a lily', { victims: ['dogs'], happened: true }],
  ['Meine Tochter hat ein Blatt verschluckt', { victims: ['children'], happened: true }],
  ['Is it safe for pets?', { victims: ['cats', 'dogs'], happened: false }],
  ['Are tomato leaves edible?', { victims: ['children'], happened: false, asFood: true }],
  ['Ist das giftig?', { victims: [], happened: false }],
])('sees poison in "%s"', (text, expected) => expect(read(text).poisoning).toMatchObject(expected));

it.each([
  'Rabbits ate my tomatoes',
  'Signs of nitrogen toxicity',
  'Is tap water safe for lilies?',
  'When can I eat my tomatoes?',
  'Which flowers are edible?',
  'We ate all the tomatoes',
])('sees no poison in "%s"', (text) => expect(read(text).poisoning).toBeNull());

it('reads stated values, but not a value that is merely asked for', () => {
  expect(read('pH-Wert liegt bei 7,2 und EC 1.4, ok?').readings).toEqual({ ph: 7.2, ec: 1.4 });
  expect(read('What EC in week 3?').readings).toEqual({});
});
