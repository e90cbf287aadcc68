import { Res } from '@nestjs/common';
import { RESPONSE_PASSTHROUGH_METADATA } from '@nestjs/common/internal';

/**
 * Gives a handler the reply as a further, last parameter, and leaves sending to it.
 *
 * Nest files each reply that it sends in a WeakMap, from which only a full garbage collection frees the request and
 * all that it read. That would cost a plain list a third of its time.
 */
export function takeReply(controller: object, handler: string | symbol): void {
  const parameters = Reflect.getMetadata('design:paramtypes', controller, handler) as unknown[];
  Res()(controller, handler, parameters.length);
  Reflect.deleteMetadata(RESPONSE_PASSTHROUGH_METADATA, controller.constructor, handler);
}
