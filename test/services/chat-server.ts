import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from 'vitest';

const frame = (data) => `${data.type ? `event: ${data.type}\n` : ''}data: ${JSON.stringify(data)}\n\n`;

const DIALECTS = {
  '/v1/chat/completions': {
    start: frame({ choices: [{ index: 0, delta: { role: 'assistant', content: '' }, finish_reason: null }] }),
    text: (content) => frame({ choices: [{ index: 0, delta: { content }, finish_reason: null }] }),
    thought: frame({ choices: [{ index: 0, delta: { reasoning: 'Not for the reader.' }, finish_reason: null }] }),
    error: frame({ error: { message: 'Overloaded' } }),
    end: (ending) =>
      frame({
        choices: [
          { index: 0, delta: {}, finish_reason: { length: 'length', refusal: 'content_filter' }[ending] ?? 'stop' },
        ],
      }) +
      frame({ choices: [], usage: { prompt_tokens: 321, completion_tokens: 45 } }) +
      'data: [DONE]\n\n',
  },
  '/v1/messages': {
    start: [
      { type: 'message_start', message: { role: 'assistant', content: [], usage: { input_tokens: 321 } } },
      { type: 'content_block_delta', index: 0, delta: { type: 'thinking_delta', thinking: 'Not for the reader.' } },
      { type: 'ping' },
    ]
      .map(frame)
      .join(''),
    text: (text) => frame({ type: 'content_block_delta', index: 1, delta: { type: 'text_delta', text } }),
    thought: frame({ type: 'content_block_start', index: 0, content_block: { type: 'thinking', thinking: '' } }),
    error: frame({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }),
    end: (ending) =>
      frame({
        type: 'message_delta',
        delta: { stop_reason: { length: 'max_tokens', refusal: 'refusal' }[ending] ?? 'end_turn' },
        usage: { output_tokens: 45 },
      }) + frame({ type: 'message_stop' }),
  },
};

/**
 * A loopback stand-in for OpenAI-compatible servers and Anthropic. `replies` are used in turn, the last one again and
 * again: `{ status, headers, message }`, or `{ text, ending }` with an ending of length, refusal, error, closed or hang.
 * With `thinks`, that many tokens of the request's limit go to thoughts first.
 */
export function useChatServer() {
  const chat = { url: '', replies: [], requests: [] };
  const server = createServer((request, response) => void answer(request, response));
  async function answer(request, response) {
    const body = await json(request);
    const seen = { path: request.url, headers: request.headers, body, closed: false };
    chat.requests.push(seen);
    response.on('close', () => (seen.closed = true));
    const dialect = DIALECTS[request.url];
    const {
      status,
      headers,
      message,
      thinks = 0,
      text = '',
      ending,
    } = chat.replies.length > 1 ? chat.replies.shift() : chat.replies[0];
    const refusal = !dialect ? 404 : request.url === '/v1/messages' && 'temperature' in body ? 400 : status;
    if (refusal) {
      response.writeHead(refusal, { 'content-type': 'application/json', ...headers });
      return response.end(
        JSON.stringify({
          error: { message: message ?? `Refused ${request.headers['x-api-key'] ?? request.headers.authorization}` },
        }),
      );
    }
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(dialect.start);
    if (thinks > 0) response.write(dialect.thought);
    if (thinks > (body.max_tokens ?? body.max_completion_tokens)) return response.end(dialect.end('length'));
    for (const piece of text.match(/[^]{1,7}/g) ?? []) response.write(dialect.text(piece));
    if (ending !== 'hang') response.end({ closed: '', error: dialect.error }[ending] ?? dialect.end(ending));
  }
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    chat.url = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => void Object.assign(chat, { replies: [{ status: 400 }], requests: [] }));
  afterAll(() => server.close().closeAllConnections());
  return chat;
}
