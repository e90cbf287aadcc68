const LONGEST_RETRY_AFTER_MS = 5000;
const MOST_ERROR_BYTES = 16_384;
const LONGEST_QUOTE = 240;
const HINTS: Partial<Record<number, string>> = {
  401: ' (check LLM_API_KEY)',
  403: ' (check LLM_API_KEY)',
  404: ' (check LLM_URL and LLM_MODEL)',
};

/** Its message is safe to show and to log. */
export class LanguageModelError extends Error {
  constructor(
    reason: string,
    /** The least pause before another attempt; null when repeating cannot help. */
    readonly retryAfterMs: number | null = null,
  ) {
    super(`The language model did not answer: ${reason}.`);
  }
}

/** Servers send `{error: {message}}`, `{error}`, `{message}`, `{detail}` or plain text. */
function messageOf(body: unknown): string {
  if (typeof body === 'string') return body;
  if (typeof body !== 'object' || body === null) return '';
  const { error, message, detail, msg, 0: first } = body as Record<string, unknown>;
  return messageOf(message ?? error ?? detail ?? msg ?? first);
}

/** What a server says about a failed request. Only the start of its reply is read. */
export async function serverMessageIn({ body }: Response): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const piece of body ?? []) {
    bytes = Buffer.concat([bytes, piece as Uint8Array]);
    if (bytes.length > MOST_ERROR_BYTES) break;
  }
  try {
    return messageOf(JSON.parse(bytes.toString()));
  } catch {
    return bytes.toString().replace(/<[^<>]*>/g, ' ');
  }
}

/** A server may quote the key that it refuses, whole or with its middle starred out. */
export const withoutKey = (text: string, apiKey: string | null): string =>
  (apiKey ? text.replaceAll(apiKey, '…') : text).replace(/\S+/g, (word) => (word.includes('***') ? '…' : word));

export function failureOf(response: Response | undefined, serverMessage: string): LanguageModelError {
  if (!response) return new LanguageModelError('its server could not be reached (check LLM_URL)', 0);
  const { ok, status, headers } = response;
  const line = serverMessage.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const quote = line && `: "${line.slice(0, LONGEST_QUOTE).toWellFormed()}"`;
  if (ok) return new LanguageModelError(`its reply broke off or was not understood${quote}`);
  const wait = Number(headers.get('retry-after')) * 1000 || 0;
  const isTemporary = (status >= 500 || [408, 409, 429].includes(status)) && wait <= LONGEST_RETRY_AFTER_MS;
  const reason = `its server replied with status ${status}${HINTS[status] ?? ''}${quote}`;
  return new LanguageModelError(reason, isTemporary ? wait : null);
}
