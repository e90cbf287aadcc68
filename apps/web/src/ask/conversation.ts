import { useSyncExternalStore } from 'react';
import { ApiFailure } from '../api/api-failure';
import { api, bodyOf, type Schemas } from '../api/client';
import { currentToken, onSessionChange } from '../api/session';
import { preferences } from '../preferences/preferences';
import { useAccount, useGarden } from '../shell/account';
import { failureText } from '../ui/failure-text';
import { type ServerEvent, serverEvents } from './server-events';

const STORAGE_KEY = 'conversations';
const MOST_KEPT = 30;
/** The server's limits on `history`. */
const HISTORY = { turns: 10, answerLength: 20_000 };

export interface Exchange {
  id: number;
  question: string;
  plantKey: string | null;
  /** The answer so far. */
  text: string;
  /** Set once the answer is whole. */
  reply?: Schemas['AssistantAnswer'];
  /** Why there is no answer; empty if the page was reloaded before it came. */
  failure?: string;
}

/** By person and garden. They live as long as the tab or the login, since the server stores none. */
let conversations = restored();
const listeners = new Set<() => void>();
const NONE: Exchange[] = [];

function restored(): Record<string, Exchange[] | undefined> {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') as Record<string, Exchange[]>;
    const ended = (exchange: Exchange) => (exchange.reply ? exchange : { failure: '', ...exchange });
    return Object.fromEntries(Object.entries(stored).map(([key, exchanges]) => [key, exchanges.map(ended)]));
  } catch {
    return {};
  }
}

function store(next: typeof conversations): void {
  conversations = next;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(next));
  } catch {
    // Without storage, a conversation still lasts until the page is reloaded.
  }
  for (const listener of listeners) listener();
}

onSessionChange(() => {
  if (!currentToken()) store({});
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function advanced(exchange: Exchange, { name, data }: ServerEvent): Exchange {
  if (name === 'delta') {
    const { text, replace } = data as { text: string; replace?: boolean };
    return { ...exchange, text: replace ? text : exchange.text + text };
  }
  const reply = data as Schemas['AssistantAnswer'];
  return name === 'done' ? { ...exchange, text: reply.answer, reply } : exchange;
}

/** The answered questions since another plant was chosen. */
function historyFor(exchange: Exchange, all: Exchange[]): Schemas['EarlierTurnInput'][] {
  const earlier = all.filter(({ id }) => id < exchange.id);
  return earlier
    .slice(earlier.findLastIndex(({ plantKey }) => plantKey !== exchange.plantKey) + 1)
    .filter(({ reply }) => reply)
    .slice(-HISTORY.turns)
    .map(({ question, text }) => ({ question, answer: text.slice(0, HISTORY.answerLength) }));
}

/** The open garden's conversation. An answer goes on arriving while another page is shown. */
export function useConversation() {
  const { path } = useGarden();
  const key = `${useAccount().user.key} ${path.tenant_slug}`;
  const all = () => conversations[key] ?? NONE;
  const exchanges = useSyncExternalStore(subscribe, all);
  const set = (next: Exchange[]) => store({ ...conversations, [key]: next });

  async function send({ id, question, plantKey }: Exchange): Promise<void> {
    let current: Exchange = { id, question, plantKey, text: '' };
    const show = (next: Exchange) => set(all().map((each) => (each.id === id ? (current = next) : each)));
    show(current);
    const body = {
      question,
      plant_key: plantKey,
      language: preferences().language,
      history: historyFor(current, all()),
    };
    const options = { params: { path }, body, headers: { accept: 'text/event-stream' } };
    try {
      const stream = await bodyOf(api.POST('/api/v1/t/{tenant_slug}/assistant/ask', { ...options, parseAs: 'stream' }));
      for await (const event of stream ? serverEvents(stream) : []) show(advanced(current, event));
      if (!current.reply) throw new ApiFailure(0);
    } catch (error) {
      show({ ...current, text: '', failure: failureText(error) });
    }
  }

  function ask(question: string, plantKey: string | null): void {
    const exchange = { id: Math.max(Date.now(), (all().at(-1)?.id ?? 0) + 1), question, plantKey, text: '' };
    set([...all(), exchange].slice(-MOST_KEPT));
    void send(exchange);
  }

  return { exchanges, ask, retry: send, clear: () => set([]) };
}
