import { describe, expect, it } from 'vitest';
import { installationForTest, runCommand, serverForTest } from '#test';
import { newGrower, YELLOW } from './grower.js';

const { TEST_LLM_URL: LLM_URL, TEST_LLM_MODEL: LLM_MODEL = 'any', TEST_LLM_API_KEY: LLM_API_KEY } = process.env;
const SETTINGS = { LLM_PROVIDER: 'openai-compatible', LLM_URL, LLM_MODEL, LLM_API_KEY, LLM_TIMEOUT_SECONDS: '280' };
const doctor = async (settings) =>
  (await runCommand(await installationForTest('sqlite', { ...SETTINGS, ...settings }), 'doctor')).stdout;

// These show that the protocol works, with any model. They do not judge its answers.
describe.skipIf(!LLM_URL)('a real OpenAI-compatible server', { timeout: 300_000 }, () => {
  it.each(['openai-compatible', 'huggingface'])('passes the doctor as %s', async (LLM_PROVIDER) => {
    expect(await doctor({ LLM_PROVIDER })).toMatch(/^ok +Language model/m);
  });

  it.skipIf(!LLM_API_KEY)('is quoted when it refuses a key', async () => {
    const report = await doctor({ LLM_API_KEY: 'not-the-right-key' });
    expect(report).toMatch(/^PROBLEM +Language model: .*401.*API key/im);
    expect(report).not.toContain('not-the-right-key');
  });

  it('gets a follow-up, counts its tokens, and has its answer checked', async () => {
    const grower = await newGrower(await serverForTest(SETTINGS));
    const plant_key = (await grower.northernLights()).key;
    const { events } = await grower.stream('How do I fix that?', { plant_key, history: [{ question: YELLOW }] });
    const { answer, usage, outcome, sources } = events.at(-1).data;
    const deltas = events.filter(({ name }) => name === 'delta').map(({ data }) => data);
    expect(deltas.reduce((shown, { text, replace }) => (replace ? text : shown + text), '')).toBe(answer);
    expect(usage.prompt_tokens).toBeGreaterThan(300);
    expect(usage.completion_tokens).toBeGreaterThan(0);
    expect(sources.length > 0).toBe(outcome === 'answered');
  });
});
