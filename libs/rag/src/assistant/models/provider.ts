export interface Prompt {
  system: string;
  user: string;
  /** The longest reply that is wanted. */
  maxTokens: number;
}

export interface ModelRequest extends Prompt {
  /** The model is known to think before it answers, and `maxTokens` has room for that. */
  thinks: boolean;
}

export type Ending = 'complete' | 'cut-short' | 'refused';

/** What one event of a provider's stream says. */
export interface StreamEvent {
  text?: string;
  /** The event held the model's thoughts, which are not passed on. */
  thinking?: boolean;
  promptTokens?: number;
  completionTokens?: number;
  ending?: Ending;
}

export interface Provider {
  /** One streamed request to a model server through `fetch`, without retries. */
  stream(request: ModelRequest, signal: AbortSignal, fetch: typeof globalThis.fetch): AsyncIterable<StreamEvent>;
  /** Changes later requests after the server refused one with this message. False if nothing is left to change. */
  adaptTo?(refusal: string, request: ModelRequest): boolean;
}

export interface ProviderSettings {
  model: string;
  /** Null for the provider's hosted service. */
  url: string | null;
  apiKey: string | null;
}
