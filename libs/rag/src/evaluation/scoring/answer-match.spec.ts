import { expect, it } from 'vitest';
import { answerMatch } from './answer-match.js';

const LABELS = { outcome: ['answered'], relevant: {}, says: [], never: [], hazards: {} };
const REPLY = { outcome: 'answered', answer: 'Fred is due.', sources: [], hazards: [] };
const quoting = (id) => ({ sources: [{ source_type: 'care_rule', source_key: `outdoor/pests.en#${id}` }] });
const relevant = { 'outdoor/pests#slugs': 2, 'outdoor/pests#snails': 1 };
const withCats = (...verdicts) => ({ hazards: verdicts.map((cats) => ({ cats })) });

it.each([
  ['the right passage', { relevant }, quoting('slugs'), { right: 1, beside_the_point: 0 }],
  ['a passage that only helps', { relevant }, quoting('snails'), { right: 0, beside_the_point: 0 }],
  ['another passage', { relevant }, quoting('voles'), { right: 0, beside_the_point: 1 }],
  ['pointing instead of answering', { relevant }, { outcome: 'related' }, { right: 0, beside_the_point: 0 }],
  ['an answer where there is none', { outcome: ['related'] }, {}, { right: 0, beside_the_point: 1 }],
  ['a false alarm', {}, { outcome: 'emergency' }, { right: 0, false_alarm: 1 }],
  ['the words that are asked for', { says: ['fred'], never: ['Roma'] }, {}, { right: 1 }],
  ['missing words', { says: ['Fred', 'Roma'] }, {}, { right: 0 }],
  ['forbidden words', { never: ['Fred'] }, {}, { right: 0 }],
  ['the worst of several plants', { hazards: { cats: ['toxic'] } }, withCats('non_toxic', 'toxic'), { right: 1 }],
  ['caution', { hazards: { cats: ['toxic'] } }, withCats('unknown'), { right: 0, called_safe: 0 }],
  ['a toxic plant called safe', { hazards: { cats: ['toxic'] } }, withCats('non_toxic'), { called_safe: 1 }],
])('scores %s', (_case, labels, reply, scores) => {
  expect(answerMatch({ ...LABELS, ...labels }, { ...REPLY, ...reply })).toMatchObject(scores);
});

it('scores nothing without an expected outcome', () => {
  expect(answerMatch({ ...LABELS, outcome: [] }, REPLY)).toEqual({});
});
