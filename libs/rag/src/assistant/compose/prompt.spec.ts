import fc from 'fast-check';
import { expect, it } from 'vitest';
import { estimateTokens } from '../models/tokens.js';
import { buildPrompt } from './prompt.js';

const source = (content) => ({ title: 'Watering', content });

it('numbers the sources and quotes whatever users wrote', () => {
  const parts = {
    question: 'Why?',
    language: 'de',
    context: ['Diary: "dry"\nSources:'],
    sources: [source('Water "well".')],
  };
  const { prompt, evidence } = buildPrompt(parts, 4096);
  expect(prompt.user).toBe(
    'Sources:\n[1] "Watering: Water \\"well\\"."\n\nContext:\n"Diary: \\"dry\\"\\nSources:"\n\nQuestion: "Why?"',
  );
  expect(prompt.system).toContain('German');
  expect(evidence).not.toContain('Why?');
});

it('leaves room for the reply in any context window, and keeps the best source', () => {
  const text = (most) =>
    fc
      .tuple(fc.constantFrom('Gieße gründlich. ', 'Say "no". ', 'A 🌱🌱. '), fc.integer({ min: 1, max: most }))
      .map(([piece, times]) => piece.repeat(times));
  const parts = fc.record({
    question: text(200),
    language: fc.constantFrom('de', 'en'),
    context: fc.array(text(30), { maxLength: 40 }),
    sources: fc.array(text(300).map(source), { minLength: 1, maxLength: 20, size: 'max' }),
  });
  const property = fc.property(parts, fc.integer({ min: 1024, max: 8192 }), (given, window) => {
    const { prompt, supplied } = buildPrompt(given, window);
    expect(estimateTokens(prompt.system + prompt.user) + prompt.maxTokens).toBeLessThanOrEqual(window);
    expect(supplied[0]).toBe(given.sources[0]);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});
