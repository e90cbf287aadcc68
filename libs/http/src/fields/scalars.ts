import { isEmail, isIn, isURL, matches } from 'class-validator';
import { type Kind, refuse } from './kind.js';

interface TextOptions {
  min?: number;
  /** 200 unless stated. */
  max?: number;
  pattern?: RegExp;
  /** Keeps the text exactly as sent, for passwords and tokens. */
  verbatim?: boolean;
  example?: string;
}

interface NumberOptions {
  min?: number;
  max?: number;
  /** An exclusive lower limit. */
  above?: number;
  example?: number;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LARGEST = 1e12;
const FLAGS = new Map<unknown, boolean>([
  ...[true, 'true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...[false, 'false', '0', 'no', 'off'].map((word) => [word, false] as const),
]);

/** No script puts over 30 marks on a letter, and the time to normalize a run of them grows with its square. */
const SURPLUS_MARKS = /([\p{M}\p{Grapheme_Extend}]{30})[\p{M}\p{Grapheme_Extend}]+/gu;

/** Text as it is stored: composed, and without the half characters that PostgreSQL refuses. */
export const storable = (value: string): string => value.toWellFormed().replace(SURPLUS_MARKS, '$1').normalize('NFC');

export function text({ min = 0, max = 200, pattern, verbatim = false, example }: TextOptions = {}): Kind<string> {
  return {
    read(input, at, context) {
      if (typeof input !== 'string') return refuse(context, at, 'string_type', 'Must be text.');
      const value = verbatim ? input.toWellFormed() : storable(input);
      const length = value.length > 2 * max ? Infinity : Array.from(value).length;
      if (length > max) return refuse(context, at, 'string_too_long', `Must have at most ${max} characters.`);
      if (length < min || (min > 0 && !verbatim && value.trim() === '')) {
        const reason = min === 1 ? 'Must not be empty.' : `Must have at least ${min} characters.`;
        return refuse(context, at, 'string_too_short', reason);
      }
      if (value.includes('\0')) return refuse(context, at, 'value_error', 'Must not contain a NUL character.');
      if (pattern && !matches(value, pattern)) {
        return refuse(context, at, 'string_pattern_mismatch', `Must match ${pattern.source}.`);
      }
      return value;
    },
    schema: (schemas) => ({
      type: 'string',
      ...schemas.limits({ minLength: min || undefined, maxLength: max, pattern: pattern?.source }),
    }),
    example: () => example ?? 'text'.padEnd(min, '.').slice(0, max),
  };
}

/** A name or title: 1 to 200 characters. */
export const label = (example?: string): Kind<string> => text({ min: 1, example });

/** Notes and descriptions: up to 10,000 characters. */
export const prose = (example?: string): Kind<string> => text({ max: 10_000, example });

/** The key of a record. */
export const key = (): Kind<string> => text({ min: 1, max: 100, example: 'key_01k8x2m4q7c3v9t5r6w0' });

/** A kind with one more check, which may also give the value its stored form. */
export function refined<T, R>(kind: Kind<T>, reason: string, refine: (value: T) => R | undefined): Kind<R> {
  return {
    read(input, at, context) {
      const value = kind.read(input, at, context);
      return value === undefined ? undefined : (refine(value) ?? refuse(context, at, 'value_error', reason));
    },
    schema: (schemas) => kind.schema(schemas),
    example: () => kind.example(),
  };
}

/** Lower-cased, since addresses compare without case. */
export const email = (): Kind<string> =>
  refined(text({ max: 254, example: 'grower@example.com' }), 'Must be a mail address.', (value) =>
    isEmail(value.trim()) && !/[\s"]/.test(value.trim()) ? value.trim().toLowerCase() : undefined,
  );

export const webUrl = (): Kind<string> =>
  refined(text({ max: 2000, example: 'https://example.com' }), 'Must be an http or https URL.', (value) => {
    const options = {
      protocols: ['http', 'https'],
      require_protocol: true,
      require_tld: false,
      allow_underscores: true,
    };
    return isURL(value, options) && URL.canParse(value) ? value : undefined;
  });

function numeric(type: 'integer' | 'number', { above, min, max = LARGEST, example }: NumberOptions): Kind<number> {
  const lowest = above ?? min ?? -LARGEST;
  return {
    read(input, at, context) {
      const value = typeof input === 'string' && input.length < 40 && NUMBER.test(input.trim()) ? Number(input) : input;
      if (typeof value !== 'number' || !(type === 'integer' ? Number.isInteger(value) : Number.isFinite(value))) {
        return type === 'integer'
          ? refuse(context, at, 'int_parsing', 'Must be a whole number.')
          : refuse(context, at, 'float_parsing', 'Must be a number.');
      }
      if (above !== undefined && value <= above) return refuse(context, at, 'greater_than', `Must be above ${above}.`);
      if (value < lowest) return refuse(context, at, 'greater_than_equal', `Must be at least ${lowest}.`);
      if (value > max) return refuse(context, at, 'less_than_equal', `Must be at most ${max}.`);
      return value;
    },
    schema: (schemas) => ({
      type,
      ...schemas.limits({ minimum: lowest, exclusiveMinimum: above === undefined ? undefined : true, maximum: max }),
    }),
    example: () => example ?? Math.min(max, Math.max(above === undefined ? lowest : above + 1, 1)),
  };
}

export const int = (options: NumberOptions = {}): Kind<number> => numeric('integer', options);

export const num = (options: NumberOptions = {}): Kind<number> => numeric('number', options);

export const bool = (): Kind<boolean> => ({
  read: (input, at, context) =>
    FLAGS.get(typeof input === 'string' || typeof input === 'number' ? String(input).toLowerCase() : input) ??
    refuse(context, at, 'value_error', 'Must be true or false.'),
  schema: () => ({ type: 'boolean' }),
  example: () => false,
});

export const oneOf = <const T extends string>(choices: readonly T[]): Kind<T> => ({
  read: (input, at, context) =>
    isIn(input, choices) ? (input as T) : refuse(context, at, 'enum', `Must be one of: ${choices.join(', ')}.`),
  schema: () => ({ type: 'string', enum: choices }),
  example: () => choices[0],
});
