import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, type Settings } from '#config';
import { anthropicProvider } from './anthropic.provider.js';
import { chatCompletionsProvider } from './chat-completions.provider.js';
import { failureOf, LanguageModelError, serverMessageIn, withoutKey } from './failures.js';
import type { Ending, ModelRequest, Prompt, Provider } from './provider.js';
import { estimateTokens } from './tokens.js';

const RETRY_PAUSES_MS = [250, 1000];
/** Servers count a model's thoughts against the limit of its reply. */
const THINKING_TOKENS = 8000;
/** A server that ignores `maxTokens` is cut off at this many characters for each token asked for. */
const CHARACTERS_PER_TOKEN_AT_MOST = 12;

const THOUGHTS = /^\s*<think>[^]*?(?:<\/think>|$)/;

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

/**
 * The operator's chat model, with one deadline for the whole reply and at most two retries. No server says in advance
 * whether its model thinks or which parameters it takes, so both are learned from its first replies.
 */
export class LanguageModel {
  private thinks = false;

  private constructor(
    readonly name: string,
    /** Prompt and reply together must fit in this. */
    readonly contextTokens: number,
    private readonly timeoutSeconds: number,
    private readonly provider: Provider,
    private readonly apiKey: string | null,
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
      apiKey,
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
    const { thinks } = this;
    const request = { ...prompt, thinks, maxTokens: prompt.maxTokens + (thinks ? THINKING_TOKENS : 0) };
    let response: Response | undefined;
    let refusal = '';
    const watched: typeof fetch = async (url, init) => {
      // A redirect is not followed: the prompt goes only where the operator sent it.
      response = await fetch(url, { ...init, redirect: 'manual' });
      if (response.ok) return response;
      refusal = await serverMessageIn(response);
      throw new Error(refusal);
    };
    const reply = await this.read(request, signal, watched, onText).catch((error: unknown) => describeError(error));
    if (typeof reply === 'string') {
      const isBadRequest = response?.status === 400 || response?.status === 422;
      if (isBadRequest && this.provider.adaptTo?.(refusal, request)) return this.attempt(prompt, signal, onText);
      throw failureOf(response, withoutKey(response?.ok ? reply : refusal, this.apiKey));
    }
    const { ending, ...completion } = reply;
    // A stream that is closed early ends without an error.
    if (!ending) throw failureOf(response, '');
    if (ending === 'refused') throw new LanguageModelError('it refused the question');
    if (completion.text.trim() !== '') return { ...completion, cutShort: ending === 'cut-short' };
    if (ending === 'complete') throw new LanguageModelError('its reply was empty');
    if (thinks) throw new LanguageModelError('it used up its tokens before it answered');
    this.thinks = true;
    return this.attempt(prompt, signal, onText);
  }

  /** The reply without the thoughts that some servers put before it. */
  private async read(
    request: ModelRequest,
    signal: AbortSignal,
    fetch: typeof globalThis.fetch,
    onText: GenerateOptions['onText'],
  ): Promise<Omit<Completion, 'cutShort'> & { ending?: Ending }> {
    let [received, text] = ['', ''];
    let ending: Ending | undefined;
    let promptTokens = estimateTokens(request.system + request.user);
    let completionTokens: number | undefined;
    for await (const event of this.provider.stream(request, signal, fetch)) {
      received += event.text ?? '';
      const visible = '<think>'.startsWith(received.trimStart()) ? '' : received.replace(THOUGHTS, '').trimStart();
      if (visible !== text) onText?.(visible.slice(text.length));
      text = visible;
      this.thinks ||= Boolean(event.thinking) || THOUGHTS.test(received);
      promptTokens = event.promptTokens ?? promptTokens;
      completionTokens = event.completionTokens ?? completionTokens;
      ending = event.ending ?? ending;
      if (received.length <= request.maxTokens * CHARACTERS_PER_TOKEN_AT_MOST) continue;
      ending = 'cut-short';
      break;
    }
    const usage = { prompt_tokens: promptTokens, completion_tokens: completionTokens ?? estimateTokens(received) };
    return { text, usage, ending };
  }
}
