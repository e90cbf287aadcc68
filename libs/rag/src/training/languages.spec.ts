import { readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { packagePath } from '#config';
import { LANGUAGES, languageYaml, plainWords } from '#knowledge';
import { kindClassifier, turnClassifier } from '../assistant/understand/classifier.js';
import { readQuestions } from '../evaluation/input-files.js';
import { examplesOf, fingerprintOf } from './training.js';

const classifiers = Object.entries({ kinds: kindClassifier, turns: turnClassifier });

it.each(classifiers)('has %s trained on the present examples (npm run train)', (_name, classifier) => {
  expect(JSON.parse(readFileSync(classifier.file, 'utf8')).fingerprint).toBe(fingerprintOf(classifier));
});

it.each(['messages', 'words'])('has the same entries in the %s of every language', (file) => {
  const [first, ...others] = LANGUAGES.map((language) => Object.keys(languageYaml(`${language}/${file}.yaml`)).sort());
  for (const keys of others) expect(keys).toEqual(first);
});

it.each(LANGUAGES)('has only well-formed messages in "%s"', (language) => {
  for (const [id, message] of Object.entries(languageYaml(`${language}/messages.yaml`)))
    expect(() => new IntlMessageFormat(message, language), id).not.toThrow();
});

it('has next to none of the frozen questions among its examples', async () => {
  const examples = new Set(classifiers.flatMap(([, each]) => examplesOf(each)).map(({ text }) => plainWords(text)));
  const { questions, decline } = await readQuestions(packagePath('benchmark/frozen.yaml'));
  // Two writers can hit on the same short question. Only the share is shown, so that the set stays unread.
  const alone = [...questions, ...decline].filter(({ history }) => history.length === 0);
  expect(alone.filter(({ question }) => examples.has(plainWords(question))).length / alone.length).toBeLessThan(0.03);
});
