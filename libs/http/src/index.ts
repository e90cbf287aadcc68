export * from './errors/api-error.js';
export { ErrorFilter } from './errors/error.filter.js';
export { type Json, json, lazy, list, mapOf, nested, orNull } from './fields/containers.js';
export {
  completeOf,
  defineDto,
  type Dto,
  fieldsOf,
  Nullable,
  NullableWithDefault,
  partialOf,
  Required,
  Rule,
  WithDefault,
} from './fields/dto.js';
export { type Kind, type Schema, SchemaSet } from './fields/kind.js';
export { checkRules, parse, tryParse } from './fields/parse.js';
export * from './fields/scalars.js';
export * from './fields/times.js';
export { buildOpenApi } from './openapi/document.js';
export { readBody, readJson, uploadStream } from './requests/body.js';
export { JsonBody, QueryParams, Upload } from './requests/parameters.js';
export { spool } from './requests/spool.js';
export { API_ROOT, ApiController, TenantController } from './routes/controllers.js';
export { Message, Stamped } from './routes/envelopes.js';
export { Page, Paging } from './routes/paging.js';
export { Operation } from './routes/operation.js';
export { createAdapter } from './server/adapter.js';
export { decodeText, markedEncoding } from './text/decode.js';
export { foldName } from './text/fold.js';
export { addDays, daysBetween, isCalendarDate, localDate, parseInstant, startOfDay } from './time/calendar.js';
