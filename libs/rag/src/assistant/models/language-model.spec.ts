import { describe, expect, it } from 'vitest';
import { Settings } from '#config';
import { freePort, useChatServer } from '#test';
import { LanguageModel } from './language-model.js';

const chat = useChatServer();
const prompt = { system: 'Be brief.', user: 'Why?', maxTokens: 50 };

it('is absent unless a provider is set', () => {
  expect(LanguageModel.from(new Settings({}, 'command'))).toBeNull();
});

describe.each(['openai-compatible', 'anthropic'])('%s', (LLM_PROVIDER) => {
  const model = (env = {}) =>
    LanguageModel.from(
      new Settings(
        { LLM_PROVIDER, LLM_URL: chat.url, LLM_MODEL: 'small:3b', LLM_API_KEY: 'secret', ...env },
        'command',
      ),
    );

  it.each(['', '/', '/v1'])('streams a reply from a URL that ends in "%s"', async (suffix) => {
    chat.replies = [{ text: 'Because the soil is wet.' }];
    const pieces = [];
    const reply = await model({ LLM_URL: chat.url + suffix }).generate(prompt, { onText: (text) => pieces.push(text) });
    expect(reply).toEqual({
      text: 'Because the soil is wet.',
      usage: { prompt_tokens: 321, completion_tokens: 45 },
      cutShort: false,
    });
    expect(pieces.filter(Boolean)).toEqual(['Because', ' the so', 'il is w', 'et.']);
    expect(chat.requests[0]).toMatchObject({
      body: { model: 'small:3b', max_tokens: 50, stream: true },
      headers: LLM_PROVIDER === 'anthropic' ? { 'x-api-key': 'secret' } : { authorization: 'Bearer secret' },
    });
  });

  it('retries an overloaded server twice, and no more', async () => {
    chat.replies = [{ status: 429 }, { status: 503 }];
    await expect(model().generate(prompt)).rejects.toThrow('status 503');
    expect(chat.requests).toHaveLength(3);
  });

  it('recovers with a retry', async () => {
    chat.replies = [{ status: 503 }, { text: 'Now.' }];
    expect((await model().generate(prompt)).text).toBe('Now.');
  });

  it.each([
    [{ status: 401 }, 'its server replied with status 401 (check LLM_API_KEY): "Refused '],
    [{ status: 429, headers: { 'retry-after': '60' } }, 'its server replied with status 429'],
    [{ status: 307, headers: { location: '/elsewhere' } }, 'its server replied with status 307'],
    [{ text: 'Half a', ending: 'closed' }, 'its reply broke off or was not understood'],
    [{ text: 'Half a', ending: 'error' }, 'its reply broke off or was not understood: '],
    [
      { status: 404, message: 'No model\n"small"' },
      'its server replied with status 404 (check LLM_URL and LLM_MODEL): "No model "small"".',
    ],
    [{ status: 400, message: 'Credit too low' }, 'its server replied with status 400: "Credit too low".'],
    [{ text: ' ' }, 'its reply was empty'],
    [{ ending: 'refusal' }, 'it refused the question'],
  ])('gives up at once on %j', async (reply, reason) => {
    chat.replies = [reply];
    await expect(model().generate(prompt)).rejects.toThrow(`The language model did not answer: ${reason}`);
    expect(chat.requests).toHaveLength(1);
  });

  it.each([
    { text: 'Half a', ending: 'length' },
    { text: 'and on '.repeat(500), ending: 'hang' },
  ])('reports a reply that was cut short ($ending)', async (reply) => {
    chat.replies = [reply];
    expect((await model().generate(prompt)).cutShort).toBe(true);
  });

  it("keeps the key out of the server's error text", async () => {
    chat.replies = [{ status: 401 }];
    await expect(model().generate(prompt)).rejects.toThrow(/"Refused (Bearer )?…"/);
  });

  it('makes room for a model that thinks, and remembers that', async () => {
    chat.replies = [{ thinks: 3000, text: 'Wet soil.' }];
    const thinker = model();
    const replies = [await thinker.generate(prompt), await thinker.generate(prompt)];
    expect(replies.map(({ text }) => text)).toEqual(['Wet soil.', 'Wet soil.']);
    expect(chat.requests.map(({ body }) => body.max_tokens)).toEqual([50, 8050, 8050]);

    chat.replies = [{ thinks: 9000 }];
    await expect(thinker.generate(prompt)).rejects.toThrow('used up its tokens');
  });

  it('passes on no thoughts that stand in the text', async () => {
    chat.replies = [
      { text: '<think>Maybe [2]. Or', ending: 'length' },
      { text: '\n<think>Or 9 ml.\n</think>\n\nWait [1].' },
    ];
    let heard = '';
    const { text } = await model().generate(prompt, { onText: (piece) => (heard += piece) });
    expect([text, heard]).toEqual(['Wait [1].', 'Wait [1].']);
  });

  it('ends a reply that stalls', async () => {
    chat.replies = [{ text: 'Half a', ending: 'hang' }];
    await expect(model({ LLM_TIMEOUT_SECONDS: '0.2' }).generate(prompt)).rejects.toThrow('longer than 0.2 s');
  });

  it('closes the connection when it is cancelled', async () => {
    chat.replies = [{ text: 'Half a', ending: 'hang' }];
    const caller = new AbortController();
    const reply = model().generate(prompt, { signal: caller.signal, onText: () => caller.abort() });
    await expect(reply).rejects.toThrow('cancelled');
    await expect.poll(() => chat.requests[0].closed).toBe(true);
  });

  it('names the setting when nothing listens', async () => {
    const LLM_URL = `http://127.0.0.1:${await freePort()}`;
    await expect(model({ LLM_URL }).generate(prompt)).rejects.toThrow('could not be reached (check LLM_URL)');
  });
});

it('stops sending the parameters that a server refuses', async () => {
  chat.replies = [
    { status: 400, message: "'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead." },
    { status: 400, message: "'temperature' does not support 0.2 with this model." },
    { ending: 'length' },
    { status: 400, message: "'reasoning_effort' does not support 'none' with this model." },
    { status: 400, message: "'max_completion_tokens' is too large: 8050." },
    { text: 'Wet soil.' },
  ];
  const env = { LLM_PROVIDER: 'openai-compatible', LLM_URL: chat.url, LLM_MODEL: 'newer' };
  const model = LanguageModel.from(new Settings(env, 'command'));
  expect([(await model.generate(prompt)).text, (await model.generate(prompt)).text]).toEqual([
    'Wet soil.',
    'Wet soil.',
  ]);
  expect(chat.requests.map(({ body: { model, messages, stream, stream_options, ...rest } }) => rest)).toEqual([
    { max_tokens: 50, temperature: 0.2 },
    { max_completion_tokens: 50, temperature: 0.2 },
    { max_completion_tokens: 50 },
    { max_completion_tokens: 8050, reasoning_effort: 'none' },
    { max_completion_tokens: 8050 },
    {},
    {},
  ]);
});
