import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '#config';
import { anthropicProvider } from './anthropic.provider.js';
import { chatCompletionsProvider } from './chat-completions.provider.js';
import type { Ending, Prompt, Provider } from './provider.js';
import { estimateTokens } from './tokens.js';

const RETRY_PAUSES_MS = [250, 1000];
const LONGEST_RETRY_AFTER_MS = 5000;
/** A server that ignores `maxTokens` is cut off at this many characters for each token asked for. */
const CHARACTERS_PER_TOKEN_AT_MOST = 12;

interface Completion {
  text: string;
  usage: { prompt_tokens: number; completion_tokens: number };
  /** The reply reached a length limit, so its last sentence may be incomplete. */
  cutShort: boolean;
}

interface GenerateOptions {
  signal?: AbortSignal;
  /** Gets the text piece by piece, as it arrives. */
  onText?: (text: string) => void;
}

/** Its message is safe to show and to log: the SDKs' own errors can quote the prompt or the key. */
export class LanguageModelError extends Error {
  constructor(
    reason: string,
    /** The least pause before another attempt; null when repeating cannot help. */
    readonly retryAfterMs: number | null = null,
  ) {
    super(`The language model did not answer: ${reason}.`);
  }
}

function failureOf(response: Response | undefined): LanguageModelError {
  if (!response) return new LanguageModelError('its server could not be reached (check LLM_URL)', 0);
  const { ok, status, headers } = response;
  if (ok) return new LanguageModelError('its reply broke off or was not understood');
  const hint = [401, 403].includes(status)
    ? ' (check LLM_API_KEY)'
    : status === 404
      ? ' (check LLM_URL and LLM_MODEL)'
      : '';
  const wait = Number(headers.get('retry-after')) * 1000 || 0;
  const passing = (status >= 500 || [408, 409, 429].includes(status)) && wait <= LONGEST_RETRY_AFTER_MS;
  return new LanguageModelError(`its server replied with status ${status}${hint}`, passing ? wait : null);
}

/** The operator's chat model, with one deadline for the whole reply and at most two retries. */
export class LanguageModel {
  private constructor(
    readonly name: string,
    /** Prompt and reply together must fit in this. */
    readonly contextTokens: number,
    private readonly timeoutSeconds: number,
    private readonly provider: Provider,
  ) {}

  /** Null when none is configured. No SDK is loaded before the first request. */
  static from(settings: Settings): LanguageModel | null {
    const { llmProvider, llmModel: model, llmUrl: url, llmApiKey: apiKey } = settings;
    if (llmProvider === 'none' || !model) return null;
    const provider = llmProvider === 'anthropic' ? anthropicProvider : chatCompletionsProvider;
    return new LanguageModel(
      model,
      settings.llmContextTokens,
      settings.llmTimeoutSeconds,
      provider({ model, url, apiKey }),
    );
  }

  /** Throws a `LanguageModelError`, also when `signal` cancels the request. */
  async generate(prompt: Prompt, { signal, onText }: GenerateOptions = {}): Promise<Completion> {
    const request = new AbortController();
    const cancel = () => request.abort(new LanguageModelError('the request was cancelled'));
    const late = new LanguageModelError(`it took longer than ${this.timeoutSeconds} s (LLM_TIMEOUT_SECONDS)`);
    const deadline = setTimeout(() => request.abort(late), this.timeoutSeconds * 1000);
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted) cancel();
    try {
      return await this.withRetries(() => this.attempt(prompt, request.signal, onText), request.signal);
    } catch (error) {
      throw request.signal.aborted ? request.signal.reason : error;
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', cancel);
      // Closes the connection to a server that is still sending.
      request.abort();
    }
  }

  private async withRetries(attempt: () => Promise<Completion>, signal: AbortSignal): Promise<Completion> {
    for (const pause of RETRY_PAUSES_MS) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof LanguageModelError) || error.retryAfterMs === null) throw error;
        await sleep(Math.max(pause, error.retryAfterMs), undefined, { signal });
      }
    }
    return attempt();
  }

  private async attempt(prompt: Prompt, signal: AbortSignal, onText: GenerateOptions['onText']): Promise<Completion> {
    let response: Response | undefined;
    // A redirect is not followed: the prompt goes only where the operator sent it.
    const watched: typeof fetch = async (url, init) => (response = await fetch(url, { ...init, redirect: 'manual' }));
    let text = '';
    let ending: Ending | undefined;
    let promptTokens = estimateTokens(prompt.system + prompt.user);
    let completionTokens: number | undefined;
    try {
      for await (const event of this.provider(prompt, signal, watched)) {
        if (typeof event.text === 'string') {
          text += event.text;
          onText?.(event.text);
        }
        promptTokens = event.promptTokens ?? promptTokens;
        completionTokens = event.completionTokens ?? completionTokens;
        ending = event.ending ?? ending;
        if (text.length <= prompt.maxTokens * CHARACTERS_PER_TOKEN_AT_MOST) continue;
        ending = 'cut-short';
        break;
      }
    } catch {
      throw failureOf(response);
    }
    // A stream that is closed early ends without an error.
    if (!ending) throw failureOf(response);
    if (ending === 'refused') throw new LanguageModelError('it refused the question');
    const usage = { prompt_tokens: promptTokens, completion_tokens: completionTokens ?? estimateTokens(text) };
    return { text, usage, cutShort: ending === 'cut-short' };
  }
}
