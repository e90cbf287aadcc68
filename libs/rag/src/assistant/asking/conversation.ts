import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyReply } from 'fastify';
import { nested } from '#http';
import { AssistantContext } from '../gather/context/context.dto.js';
import type { Listener } from './answerer.js';
import { AssistantAnswer } from './ask.dto.js';

export const EVENT_STREAM = 'text/event-stream';

/** A caller who waits for the whole answer at once. */
export class Conversation implements Listener {
  private readonly presence = new AbortController();
  readonly signal = this.presence.signal;

  constructor(protected readonly reply: FastifyReply) {
    if (reply.raw.destroyed) this.presence.abort();
    reply.raw.once('close', () => reply.raw.writableEnded || this.presence.abort());
  }

  onContext(_context: AssistantContext): void {}

  onText(_text: string, _replace: boolean): void {}

  /** What the route returns. */
  end(answer: AssistantAnswer): AssistantAnswer | undefined {
    return answer;
  }
}

/** Server-sent events. The stream opens with the context, so that a wrong key is still a plain 404. */
export class StreamedConversation extends Conversation {
  override onContext(context: AssistantContext): void {
    this.reply.hijack().raw.writeHead(200, {
      ...(this.reply.getHeaders() as OutgoingHttpHeaders),
      'content-type': `${EVENT_STREAM}; charset=utf-8`,
      'cache-control': 'no-store',
      // Or nginx would hold the events back.
      'x-accel-buffering': 'no',
    });
    this.send('context', nested(AssistantContext).show?.(context));
  }

  override onText(text: string, replace: boolean): void {
    this.send('delta', replace ? { text, replace } : { text });
  }

  override end(answer: AssistantAnswer): undefined {
    this.send('done', nested(AssistantAnswer).show?.(answer));
    this.reply.raw.end();
  }

  private send(event: string, data: unknown): void {
    this.reply.raw.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  }
}
