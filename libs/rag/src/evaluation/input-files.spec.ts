import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { packagePath } from '#config';
import { readBaseline, readQuestions } from './input-files.js';

const folder = mkdtempSync(join(tmpdir(), 'kamerplanter-questions-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  writeFileSync(join(folder, 'file'), content);
  return join(folder, 'file');
}

it.each(['questions', 'safety', 'frozen'])('finds the packaged set "%s" evenly split, and labelled', async (name) => {
  const { questions, decline } = await readQuestions(packagePath(`benchmark/${name}.yaml`));
  const all = [...questions, ...decline];
  expect(all.filter(({ language }) => language === 'de').length / all.length).toBeCloseTo(0.5, 1);
  const unlabelled = questions.filter(({ outcome, relevant }) => outcome.length + Object.keys(relevant).length === 0);
  expect(unlabelled.map(({ id }) => id)).toEqual([]);
});

it.each([
  ['utf16le', '\uFEFFquestions:\r\n  - { id: 7, question: Gelbe Blätter, expected: [wet] }\r\n'],
  ['latin1', '{"questions": [{"id": "7", "question": "Gelbe Blätter", "expected": {"wet": ["wet"]}}]}'],
])('reads questions saved as %s', async (encoding, text) => {
  const { questions } = await readQuestions(saved(Buffer.from(text, encoding)));
  expect(questions).toMatchObject([{ id: '7', question: 'Gelbe Blätter', expected: { wet: ['wet'] } }]);
});

it.each([
  ['', 'needs a list named "questions"'],
  ['- Why?', 'needs a list named "questions"'],
  ['questions:\n  - id: a', 'Line 2, column 5 (questions.0.question): Is required.'],
  ['questions: [{ id: a, question: Why, relevant: { x: 3 } }]', 'Must be at most 2.'],
  ['questions: [{ id: a, question: Why }]\ndecline: [{ id: a, question: How }]', 'Another question has the id "a".'],
])('refuses the questions %j', async (text, reason) => {
  await expect(readQuestions(saved(text))).rejects.toThrow(reason);
});

it('refuses what is no baseline', async () => {
  await expect(readBaseline(saved('{"setup": {}}'))).rejects.toThrow('baseline.results: Is required.');
  await expect(readBaseline(folder)).rejects.toThrow('This is not a file.');
});
