import { Res } from '@nestjs/common';
import { ROUTE_ARGS_METADATA, RouteParamtypes } from '@nestjs/common/internal';

/**
 * Gives a handler the reply as a further, last parameter, and leaves sending to it. False if it has the reply already.
 *
 * Nest files each reply that it sends in a WeakMap, from which only a full garbage collection frees the request and
 * all that it read. That would cost a plain list a third of its time.
 */
export function takeReply(controller: object, handler: string | symbol): boolean {
  const declared = (Reflect.getMetadata(ROUTE_ARGS_METADATA, controller.constructor, handler) ?? {}) as object;
  if (Object.keys(declared).some((key) => key.startsWith(`${RouteParamtypes.RESPONSE}:`))) return false;
  const parameters = Reflect.getMetadata('design:paramtypes', controller, handler) as unknown[];
  Res()(controller, handler, parameters.length);
  return true;
}
