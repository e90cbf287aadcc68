import { HttpCode } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { kindOf, type Shape } from '../fields/parse.js';
import { describeHandler, type RouteNotes } from '../openapi/route-notes.js';
import { Page } from './paging.js';
import { takeReply } from './take-reply.js';

interface OperationOptions extends Pick<RouteNotes, 'description' | 'errors' | 'produces' | 'consumes'> {
  /** 200 unless stated, also for POST. */
  status?: number;
  /** Describes a JSON body that the handler reads itself. */
  body?: Shape<unknown>;
}

type Handler = (this: unknown, ...parameters: unknown[]) => unknown;

/**
 * A route's summary, status and reply. The handler's result is cut down to the fields that `reply` declares, so
 * a stored record can be returned as it is. `reply` is null for a route without a JSON reply.
 */
export function Operation<T>(summary: string, reply: Shape<T> | null, options: OperationOptions = {}): MethodDecorator {
  const kind = reply && kindOf(reply);
  const { body, ...notes } = options;
  const status = options.status ?? 200;
  const show = (result: unknown): unknown => {
    if (result instanceof Page) return new Page(show(result.items) as unknown[], result.total);
    // A handler that has answered by itself, with a stream for example, returns nothing.
    return kind?.show && result !== undefined ? kind.show(result as T) : result;
  };

  return (target, name, descriptor: PropertyDescriptor) => {
    const handler = descriptor.value as Handler;
    if (kind) {
      takeReply(target, name);
      const showing: Handler = async function (...parameters) {
        const response = parameters.pop() as FastifyReply;
        const shown = show(await handler.apply(this, parameters));
        if (!response.sent) void response.send(shown);
      };
      for (const note of Reflect.getOwnMetadataKeys(handler)) {
        Reflect.defineMetadata(note, Reflect.getOwnMetadata(note, handler), showing);
      }
      descriptor.value = Object.defineProperty(showing, 'name', { value: handler.name });
    }
    describeHandler(descriptor.value as Handler, {
      ...notes,
      ...(body && { body: kindOf(body) }),
      summary,
      status,
      reply: kind ?? undefined,
    });
    HttpCode(status)(target, name, descriptor);
  };
}
