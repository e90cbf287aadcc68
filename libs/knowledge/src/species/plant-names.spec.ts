import { expect, it } from 'vitest';
import { PlantNames } from './plant-names.js';

const species = (scientific_name, english, german) => ({
  key: scientific_name,
  scientific_name,
  synonyms: [],
  common_names: [],
  common_names_en: [english],
  common_names_de: [german],
});
const names = new PlantNames([
  species('Rosa x hybrida', 'Rose', 'Rose'),
  species('Solanum lycopersicum', 'Tomato', 'Tomate'),
  species('Spathiphyllum wallisii', 'Peace lily', 'Einblatt'),
  species('Paeonia lactiflora', 'Peony', 'Pfingstrose'),
  species('Salvia rosmarinus', 'Rosemary', 'Rosmarin'),
]);
const isWord = (word) => ['my', 'the', 'is', 'tall'].includes(word);

it.each([
  ['en', 'my tomatoes', 'exact', 'Solanum lycopersicum'],
  ['en', 'the peace lily', 'exact', 'Spathiphyllum wallisii'],
  ['de', 'meine Pfingstrosen', 'exact', 'Paeonia lactiflora'],
  ['de', 'Tomatenblätter', 'loose', 'Solanum lycopersicum'],
  ['en', 'my rosmary', 'loose', 'Salvia rosmarinus'],
  ['en', 'my Paeonia', 'loose', 'Paeonia lactiflora'],
  ['en', 'my tall tomato', 'loose', 'Solanum lycopersicum'],
  ['en', 'the zorbly rose', 'similar', 'Rosa x hybrida'],
  ['de', 'die Zorbelrose', 'similar', 'Rosa x hybrida'],
  ['en', 'the desert rose', 'unknown', undefined],
])('finds in %s "%s" a match that is %s', (language, text, match, key) => {
  const found = names.mentionsIn(text, { language, isWord });
  expect(found.map((mention) => [mention.match, mention.species[0]?.key])).toEqual([[match, key]]);
});

it("goes by a plant's species, and only guesses from its name", () => {
  expect(names.identify('Rose', 'Solanum lycopersicum')).toMatchObject({
    match: 'exact',
    taxa: ['solanum lycopersicum'],
  });
  expect(names.identify('Rose', null).match).toBe('loose');
  expect(names.identify('Fred', null).match).toBe('unknown');
});
