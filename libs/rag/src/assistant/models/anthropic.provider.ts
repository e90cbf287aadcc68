import type { Ending, Provider, ProviderSettings } from './provider.js';

const HOSTED = 'https://api.anthropic.com';
const ENDINGS: Partial<Record<string, Ending>> = {
  max_tokens: 'cut-short',
  model_context_window_exceeded: 'cut-short',
  refusal: 'refused',
};

export function anthropicProvider({ model, url, apiKey }: ProviderSettings): Provider {
  // Always stated, or the SDK would take an address from its own environment variables.
  const baseURL = url?.replace(/(\/v1(\/messages)?)?\/?$/, '') ?? HOSTED;
  const stream: Provider['stream'] = async function* ({ system, user, maxTokens }, signal, fetch) {
    const { Anthropic } = await import('@anthropic-ai/sdk');
    const client = new Anthropic({
      baseURL,
      apiKey,
      // The SDK sends the key as a bearer token; gateways in front of the API look for this header.
      defaultHeaders: { 'x-api-key': apiKey },
      fetch,
      maxRetries: 0,
      logLevel: 'off',
    });
    // No temperature: newer models refuse any but their own.
    const events = await client.messages.create(
      { model, system, messages: [{ role: 'user', content: user }], max_tokens: maxTokens, stream: true },
      { signal },
    );
    for await (const event of events) {
      if (event.type === 'message_start') yield { promptTokens: event.message.usage?.input_tokens };
      if (event.type === 'content_block_delta' && event.delta.type === 'text_delta') yield { text: event.delta.text };
      if (event.type === 'content_block_start') yield { thinking: event.content_block.type.endsWith('thinking') };
      if (event.type === 'message_delta' && event.delta.stop_reason) {
        yield { completionTokens: event.usage?.output_tokens, ending: ENDINGS[event.delta.stop_reason] ?? 'complete' };
      }
    }
  };
  return { stream };
}
