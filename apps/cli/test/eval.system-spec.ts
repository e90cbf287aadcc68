import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, inject, it } from 'vitest';
import { runCommand, useChatServer } from '#test';

const GUIDE = `title: Slugs
category: outdoor
language: en
chunks:
  - id: slugs
    title: Slugs on lettuce
    content: Slugs eat ragged holes into lettuce. Collect slugs at night.
    metadata: { topic: slugs }
`;
const QUESTIONS = `questions:
  - { id: 1, question: Slugs on my lettuce, expected: [slugs], relevant: { 'outdoor/pests#slugs': 2 } }
decline:
  - { id: 2, question: What is a prime number? }
`;

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'kamerplanter-eval-'))));
afterEach(() => rmSync(folder, { recursive: true, force: true }));

const at = (name) => join(folder, name);

async function evaluate(parameters, env = {}) {
  const settings = { DATA_DIR: at('data'), EMBEDDING_MODEL: 'none', ...env };
  const result = await runCommand(settings, 'eval', '--out', at('report'), ...parameters);
  const run = existsSync(at('report.json')) ? JSON.parse(readFileSync(at('report.json'), 'utf8')) : undefined;
  return { ...result, run };
}

describe('the packaged benchmark', () => {
  function expectNoRegression({ code, stdout, stderr, run }, mode) {
    expect(code, `${stdout}\n${stderr}`).toBe(0);
    expect(run).toMatchObject({ setup: { mode }, warnings: [], comparison: { baseline: { mode }, unpaired: [] } });
    expect(stderr).toContain(`${run.results.length}/${run.results.length}`);
  }

  it('holds its baseline with keywords', { timeout: 180_000 }, async () => {
    expectNoRegression(await evaluate([]), 'keyword');
  });

  it.skipIf(!inject('modelCache'))('holds its baseline in the default set-up', { timeout: 900_000 }, async () => {
    const env = { EMBEDDING_MODEL: undefined, MODEL_CACHE_DIR: inject('modelCache') };
    expectNoRegression(await evaluate([], env), 'hybrid');
  });
});

describe("a user's own questions and guides", () => {
  const chat = useChatServer();
  const own = () => ['--no-master-data', '--guides', at('guides'), '--questions', at('questions.yaml')];
  beforeEach(() => {
    mkdirSync(at('guides'));
    writeFileSync(at('guides/pests.yaml'), GUIDE);
    writeFileSync(at('questions.yaml'), QUESTIONS);
  });

  it("exits with 2 once a guide has lost its answer, and leaves the server's data alone", async () => {
    const DATABASE_URL = 'postgres://127.0.0.1:1/never-opened';
    const before = await evaluate([...own(), '--save-baseline', at('baseline.json')], { DATABASE_URL });
    expect(before.run.results.map(({ scores }) => scores)).toEqual([
      { ndcg: 1, recall: 1, hit: 1, topics: 1, wrongly_declined: 0 },
      { rightly_declined: 1 },
    ]);

    writeFileSync(at('guides/pests.yaml'), 'chunks: [{ id: frost, content: Cover dahlias before a frost. }]');
    const after = await evaluate([...own(), '--baseline', at('baseline.json')]);
    expect([before.code, after.code]).toEqual([0, 2]);
    expect(after.run.warnings).toContain('1: no chunk has the key outdoor/pests#slugs.');
    expect(readFileSync(at('report.md'), 'utf8')).toContain('- 1 "Slugs on my lettuce": nDCG@5 1.000 to 0.000');
  });

  it("has a second model judge the first one's answer", async () => {
    chat.replies = [
      { text: 'Collect slugs at night [1].' },
      { text: '{"reason": "No amounts.", "accuracy": 5, "actionability": 2}' },
    ];
    const env = { LLM_PROVIDER: 'openai-compatible', LLM_URL: chat.url, LLM_MODEL: 'writer', JUDGE_MODEL: 'critic' };
    const { run, stdout } = await evaluate([...own(), '--judge'], env);
    expect(chat.requests.map(({ body }) => body.model)).toEqual(['writer', 'critic']);
    expect(JSON.parse(chat.requests[1].body.messages[1].content).answer).toBe('Collect slugs at night [1].');
    expect(run.results[0]).toMatchObject({ verdict: 'No amounts.', scores: { accuracy: 1, actionability: 0.25 } });
    expect(stdout).toMatch(/\| all +\| 1\.000 +\| 0\.250/);
  });

  it('fails on a guide that a server would skip', async () => {
    writeFileSync(at('guides/broken.yaml'), 'chunks: [');
    const { code, stderr } = await evaluate(own());
    expect([code, stderr]).toEqual([1, expect.stringContaining('broken.yaml was skipped. Line 1')]);
  });
});
