import type { Ending, ModelRequest, Provider, ProviderSettings } from './provider.js';

const ENDINGS: Partial<Record<string, Ending>> = { length: 'cut-short', content_filter: 'refused' };

/** The parameters that a request can do without, and how servers name each when they refuse it. */
const REFUSALS: Record<string, RegExp> = {
  max_tokens: /max_(?:completion_)?tokens|context length/i,
  max_completion_tokens: /max_(?:completion_)?tokens|context length/i,
  temperature: /temperature/i,
  reasoning_effort: /reasoning|think/i,
};

/** Hugging Face, and servers with OpenAI's chat API such as Ollama, llama.cpp and vLLM. */
export function chatCompletionsProvider({ model, url, apiKey }: ProviderSettings): Provider {
  const refused = new Set<string>();
  const sent = new WeakMap<ModelRequest, string[]>();

  function optionalParameters({ maxTokens, thinks }: ModelRequest) {
    const wanted = {
      // Ollama knows only the older name, and OpenAI's newer models only the newer one.
      [refused.has('max_tokens') ? 'max_completion_tokens' : 'max_tokens']: maxTokens,
      temperature: 0.2,
      ...(thinks && { reasoning_effort: 'none' }),
    };
    return Object.fromEntries(Object.entries(wanted).filter(([name]) => !refused.has(name)));
  }

  return {
    async *stream(request, signal, fetch) {
      const { chatCompletionStream } = await import('@huggingface/inference');
      const parameters = optionalParameters(request);
      sent.set(request, Object.keys(parameters));
      const chunks = chatCompletionStream(
        {
          model,
          ...(url && { endpointUrl: url }),
          ...(apiKey && { accessToken: apiKey }),
          messages: [
            { role: 'system', content: request.system },
            { role: 'user', content: request.user },
          ],
          ...parameters,
          stream_options: { include_usage: true },
        },
        // The library's own retry repeats a 503 at once and without end.
        { signal, fetch, retry_on_error: false },
      );
      for await (const { choices, usage } of chunks) {
        const choice = choices?.[0];
        yield {
          text: choice?.delta?.content ?? undefined,
          thinking: Boolean(choice?.delta?.reasoning ?? choice?.delta?.reasoning_content),
          promptTokens: usage?.prompt_tokens,
          completionTokens: usage?.completion_tokens,
          ending: choice?.finish_reason ? (ENDINGS[choice.finish_reason] ?? 'complete') : undefined,
        };
      }
    },

    adaptTo(refusal, request) {
      const name = sent.get(request)?.find((parameter) => REFUSALS[parameter]?.test(refusal));
      if (name) refused.add(name);
      return name !== undefined;
    },
  };
}
