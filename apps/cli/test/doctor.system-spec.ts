import { describe, expect, it } from 'vitest';
import { freePort, installationForTest, postgresPrograms, runCommand, SECRETS, useChatServer } from '#test';

const verdicts = ({ stdout }) =>
  Object.fromEntries([...stdout.matchAll(/^(ok|PROBLEM) +([^:]+)/gm)].map(([, verdict, name]) => [name, verdict]));

describe('kamerplanter doctor', () => {
  it.each(['sqlite', ...(postgresPrograms ? ['postgres'] : [])])(
    'finds nothing wrong with a plain installation on %s',
    async (backend) => {
      const result = await runCommand(await installationForTest(backend), 'doctor');
      expect(result.code).toBe(0);
      expect(result.stdout).toMatch(backend === 'sqlite' ? /SQLite: sound/ : /PostgreSQL: version .*pgvector 0\./);
    },
  );

  const chat = useChatServer();
  it.each([
    [{ text: 'Yes', thinks: 900 }, /^ok +Language model: any answers/m],
    [{ text: '' }, /^PROBLEM +Language model: .*empty/m],
    [{ status: 404, message: 'model "any" not found' }, /^PROBLEM +Language model: .*model "any" not found/m],
  ])('judges a language model that replies %j', async (reply, expected) => {
    chat.replies = [reply];
    const model = { LLM_PROVIDER: 'openai-compatible', LLM_MODEL: 'any', LLM_URL: chat.url };
    expect((await runCommand(await installationForTest('sqlite', model), 'doctor')).stdout).toMatch(expected);
  });

  it('reports each broken part with its variable, and no password', async () => {
    const nowhere = `127.0.0.1:${await freePort()}`;
    const env = await installationForTest('sqlite', {
      ...SECRETS,
      DATABASE_URL: `postgres://a:hunter2@${nowhere}/garden`,
      ARANGODB_URL: `http://a:hunter2@${nowhere}`,
      REDIS_URL: `redis://:hunter2@${nowhere}`,
      SMTP_URL: `smtp://a:hunter2@${nowhere}`,
      KNOWLEDGE_DIR: 'no-such-folder',
      EMBEDDING_MODEL: 'any',
      EMBEDDING_URL: `http://${nowhere}`,
      LLM_PROVIDER: 'openai-compatible',
      LLM_MODEL: 'any',
      LLM_URL: `http://${nowhere}`,
    });
    const result = await runCommand(env, 'doctor');
    const fine = Object.entries(verdicts(result)).filter(([, verdict]) => verdict === 'ok');
    expect([result.code, fine.map(([name]) => name)]).toEqual([1, ['Settings', 'SQLite', 'Seed files']]);
    for (const name of Object.keys(env).filter((variable) => variable.endsWith('_URL')))
      expect(result.stdout).toContain(name);
    expect(result.stdout).not.toContain('hunter2');
  });
});
