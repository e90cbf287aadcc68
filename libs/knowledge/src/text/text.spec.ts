import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { windowsOf } from '../embedding/windows.js';
import { detectLanguage } from './language.js';
import { sentencesOf } from './sentences.js';
import { termsOf } from './terms.js';

describe('text analysis', () => {
  it('gives every spelling of a word the same term', () => {
    expect(termsOf('Blätter Blaetter BLATT gießen giessen', 'de')).toEqual([
      'blatt',
      'blatt',
      'blatt',
      'giess',
      'giess',
    ]);
    expect(termsOf('Wurzel Wurzeln', 'de')).toEqual(['wurzel', 'wurzel']);
    expect(termsOf("My plant's leaves don't like tomatoes", 'en')).toEqual(['plant', 'leaf', 'tomato']);
  });

  it('keeps short terms, and tells calcium from "ca."', () => {
    expect(termsOf('pH ca. 5,8 bei 12/12, Ca, N und CO₂', 'de')).toEqual(['ph', '5.8', '12/12', 'ca', 'n', 'co2']);
  });

  it.each([
    ['Why do my plants die?', 'en'],
    ['Was hat die Tomate?', 'de'],
    ['Monstera pH', null],
  ])('takes "%s" for %s', (text, language) => {
    expect(detectLanguage(text)).toBe(language);
  });

  it('ends a sentence at neither a line break nor an abbreviation, but at a list item', () => {
    expect(
      sentencesOf(
        'Ab dem 15. Mai pflanzen, z. B. Tomaten\nund Gurken. Dann:\n- gießen,\n  ca. 2 l\n- mulchen\nFertig.',
      ),
    ).toEqual(['Ab dem 15. Mai pflanzen, z. B. Tomaten und Gurken.', 'Dann:', 'gießen, ca. 2 l', 'mulchen', 'Fertig.']);
  });

  it('puts every letter of a passage into exactly one short window', () => {
    const word = fc.oneof(fc.stringMatching(/^[A-Za-z]{1,12}\.?$/), fc.constant('x'.repeat(600)));
    const property = fc.property(fc.array(word, { minLength: 1, maxLength: 300, size: 'max' }), (words) => {
      const windows = windowsOf({ title: 'Title', content: words.join(' ') });
      expect(windows.map((window) => window.slice('Title. '.length).replaceAll(' ', '')).join('')).toBe(words.join(''));
      expect(Math.max(...windows.map(({ length }) => length))).toBeLessThan(450);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
});
