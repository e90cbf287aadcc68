export interface ErrorDetail {
  field: string | null;
  reason: string;
  code: string;
}

const ERROR_STATUS = {
  UNAUTHORIZED: 401,
  INVALID_TOKEN: 401,
  FORBIDDEN: 403,
  EMAIL_NOT_VERIFIED: 403,
  ENTITY_NOT_FOUND: 404,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  DUPLICATE_ENTRY: 409,
  INVALID_RUN_STATE: 409,
  WRITE_CONFLICT: 409,
  PAYLOAD_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  VALIDATION_ERROR: 422,
  PHASE_TRANSITION_INVALID: 422,
  INVALID_STATUS_TRANSITION: 422,
  ROTATION_VIOLATION: 422,
  INCOMPATIBLE_COMPANION: 422,
  KARENZ_VIOLATION: 422,
  RESISTANCE_WARNING: 422,
  ACCOUNT_LOCKED: 423,
  RATE_LIMIT_EXCEEDED: 429,
  INTERNAL_ERROR: 500,
  EXTERNAL_SOURCE_ERROR: 502,
  SERVICE_UNAVAILABLE: 503,
  STORAGE_FULL: 507,
} as const;

type ErrorCode = keyof typeof ERROR_STATUS;

interface ApiErrorOptions {
  /** Makes one detail, for this field. */
  field?: string;
  /** That detail's text, when it differs from the message. */
  reason?: string;
  details?: ErrorDetail[];
  headers?: Record<string, string>;
  /** For the log only. */
  cause?: unknown;
}

/** A failure whose message the caller may see. */
export class ApiError extends Error {
  readonly status: number;
  readonly details: ErrorDetail[];
  readonly headers: Record<string, string>;

  constructor(
    readonly code: ErrorCode,
    message: string,
    { field, reason = message, details, headers = {}, cause }: ApiErrorOptions = {},
  ) {
    super(message, { cause });
    this.status = ERROR_STATUS[code];
    this.details = details ?? (field === undefined ? [] : [{ field, reason, code }]);
    this.headers = headers;
  }
}

/** The one answer for both "missing" and "not yours". */
export const notFound = (noun: string, key: string): ApiError =>
  new ApiError('ENTITY_NOT_FOUND', `No ${noun} with the key "${key.slice(0, 100)}" was found.`, { field: 'key' });

export const forbidden = (message: string): ApiError => new ApiError('FORBIDDEN', message);

export const unauthorized = (message: string): ApiError =>
  new ApiError('UNAUTHORIZED', message, { headers: { 'www-authenticate': 'Bearer' } });

/** A broken business rule. `field` is a dotted location such as `body.name`. */
export const invalid = (message: string, field?: string): ApiError =>
  new ApiError('VALIDATION_ERROR', message, {
    details: field ? [{ field, reason: message, code: 'value_error' }] : [],
  });

export function invalidInput(details: ErrorDetail[]): ApiError {
  const first = details.slice(0, 3).map(({ field, reason }) => `${field}: ${reason}`);
  return new ApiError('VALIDATION_ERROR', `The input is not valid. ${first.join(' ')}`, { details });
}
