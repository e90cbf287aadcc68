import { getMetadataStorage, isObject, validateSync } from 'class-validator';
import { type Dto, type Field, fieldsOf } from './dto.js';
import { type InputContext, type Kind, refuse, type Schema, type SchemaSet } from './kind.js';
import { storable, text } from './scalars.js';

export type Json = Record<string, unknown>;

const JSON_DEPTH = 10;
const JSON_BYTES = 32_768;
const MAP_ENTRIES = 200;

const show = <T>(kind: Kind<T>, value: T): unknown => (kind.show ? kind.show(value) : value);
const copyOf = (value: unknown): unknown => (typeof value === 'object' && value ? structuredClone(value) : value);

/** Up to 200 items unless stated. */
export function list<T>(item: Kind<T>, { min = 0, max = 200 } = {}): Kind<T[]> {
  return {
    read(input, at, context) {
      if (!Array.isArray(input)) return refuse(context, at, 'value_error', 'Must be a list.');
      if (input.length < min) return refuse(context, at, 'too_short', `Must have at least ${min} items.`);
      if (input.length > max) return refuse(context, at, 'too_long', `Must have at most ${max} items.`);
      const items = input.map((value, index) => item.read(value, `${at}.${index}`, context));
      return items.every((value): value is T => value !== undefined) ? items : undefined;
    },
    show: item.show && ((values) => values.map((value) => show(item, value))),
    schema: (schemas) => ({
      type: 'array',
      items: item.schema(schemas),
      ...schemas.limits({ minItems: min || undefined, maxItems: max }),
    }),
    example: () => Array.from({ length: Math.max(min, 1) }, () => item.example()),
  };
}

/** An object with free names and values of one kind. */
export function mapOf<T>(item: Kind<T>): Kind<Record<string, T>> {
  const nameKind = text();
  return {
    read(input, at, context) {
      if (!isObject(input)) return refuse(context, at, 'value_error', 'Must be an object.');
      const given = Object.entries(input);
      if (given.length > MAP_ENTRIES)
        return refuse(context, at, 'too_long', `Must have at most ${MAP_ENTRIES} entries.`);
      const entries = given.map(([name, value]) => [
        nameKind.read(name, at, context),
        item.read(value, `${at}.${name.slice(0, 50)}`, context),
      ]);
      return entries.flat().includes(undefined) ? undefined : (Object.fromEntries(entries) as Record<string, T>);
    },
    show:
      item.show &&
      ((values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, show(item, value)]))),
    schema: (schemas) => ({ type: 'object', additionalProperties: item.schema(schemas) }),
    example: () => ({ name: item.example() }),
  };
}

const depthWithin = (value: unknown, depth: number): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((item) => depthWithin(item, depth - 1)));

function storableJson(value: unknown): unknown {
  if (typeof value === 'string') return storable(value).replaceAll('\0', '\uFFFD');
  if (Array.isArray(value)) return value.map(storableJson);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [storableJson(name), storableJson(item)]));
}

/** A free-form object. */
export const json = (): Kind<Json> => ({
  read(input, at, context) {
    if (!isObject(input)) return refuse(context, at, 'value_error', 'Must be an object.');
    if (!depthWithin(input, JSON_DEPTH))
      return refuse(context, at, 'value_error', `Must nest at most ${JSON_DEPTH} deep.`);
    if (JSON.stringify(input).length > JSON_BYTES) {
      return refuse(context, at, 'too_long', `Must take at most ${JSON_BYTES} characters as JSON.`);
    }
    return storableJson(input) as Json;
  },
  schema: () => ({ type: 'object', additionalProperties: true }),
  example: () => ({}),
});

// OpenAPI 3.0 ignores whatever stands beside a reference, and allows null only beside a type, and in an enum if listed.
function annotated(schema: Schema, { nullable, ...notes }: Schema): Schema {
  const stated = Object.fromEntries(Object.entries(notes).filter(([, note]) => note !== undefined));
  if (!nullable && Object.keys(stated).length === 0) return schema;
  if (!('type' in schema)) {
    return nullable
      ? { anyOf: [schema, { type: 'object', nullable, enum: [null] }], ...stated }
      : { allOf: [schema], ...stated };
  }
  if (!nullable) return { ...schema, ...stated };
  return { ...schema, ...stated, nullable, ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }) };
}

/** For a reply that may be the literal `null`, or a list that may hold one. */
export const orNull = <T>(kind: Kind<T>): Kind<T | null> => ({
  read: (input, at, context) => (input === null ? null : kind.read(input, at, context)),
  show: (value) => (value === null || value === undefined ? null : show(kind, value)),
  schema: (schemas) => annotated(kind.schema(schemas), { nullable: true }),
  example: () => kind.example(),
});

/** For a type that contains itself. */
export const lazy = <T>(kind: () => Kind<T>): Kind<T> => ({
  read: (input, at, context) => kind().read(input, at, context),
  show: (value) => show(kind(), value),
  schema: (schemas) => kind().schema(schemas),
  example: () => undefined,
});

function objectSchema(dto: Dto, schemas: SchemaSet): Schema {
  const input = schemas.direction === 'input';
  const fields = [...fieldsOf(dto)];
  const required = fields.filter(([, field]) => (input ? field.absent === 'refuse' : field.absent !== 'omit'));
  const describe = (field: Field) =>
    annotated(field.kind.schema(schemas), {
      nullable: field.nullable || (input && field.absent !== 'refuse'),
      description: field.description,
      default: input && field.absent === 'fallback' ? (field.fallback ?? undefined) : undefined,
    });
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map(([name, field]) => [name, describe(field)])),
    required: required.length > 0 ? required.map(([name]) => name) : undefined,
  };
}

function readFields(dto: Dto, input: Json, at: string, context: InputContext): Json | undefined {
  const result: Json = {};
  let valid = true;
  for (const [name, field] of fieldsOf(dto)) {
    const given = input[name];
    if (given !== undefined && given !== null) {
      result[name] = field.kind.read(given, `${at}.${name}`, context);
      valid &&= result[name] !== undefined;
    } else if (field.absent === 'refuse') {
      valid = refuse(context, `${at}.${name}`, 'missing', 'Is required.') ?? false;
    } else if (field.absent === 'fallback') {
      result[name] = given === null && field.nullable ? null : copyOf(field.fallback);
    } else if (given === null && field.erasable) {
      result[name] = null;
    }
  }
  return valid ? result : undefined;
}

const ruled = new WeakMap<Dto, boolean>();

export function obeysRules(dto: Dto, value: object, at: string, context: InputContext): boolean {
  if (!ruled.has(dto))
    ruled.set(dto, getMetadataStorage().getTargetValidationMetadatas(dto, '', true, false).length > 0);
  if (!ruled.get(dto)) return true;
  const errors = validateSync(Object.assign(new dto(), value));
  for (const { property, constraints = {} } of errors) {
    for (const reason of Object.values(constraints)) refuse(context, `${at}.${property}`, 'value_error', reason);
  }
  return errors.length === 0;
}

// An object that gets many properties one by one becomes a slow hash table. A copy of a parsed one does not.
function layoutOf(dto: Dto): { fields: [string, Field][]; blank: Json } {
  const fields = [...fieldsOf(dto)];
  return {
    fields,
    blank: JSON.parse(JSON.stringify(Object.fromEntries(fields.map(([name]) => [name, null])))) as Json,
  };
}

/** An object described by a class. Undeclared properties are ignored on input and never shown in a reply. */
export function nested<T extends object>(dto: Dto<T>): Kind<T> {
  let layout: ReturnType<typeof layoutOf> | undefined;
  return {
    read(input, at, context) {
      if (!isObject(input)) return refuse(context, at, 'value_error', 'Must be an object.');
      const value = readFields(dto, input as Json, at, context);
      return value && obeysRules(dto, value, at, context) ? (value as T) : undefined;
    },
    show(value) {
      const { fields, blank } = (layout ??= layoutOf(dto));
      const shown = { ...blank };
      for (const [name, field] of fields) {
        const held = (value as Json)[name];
        if (held !== undefined && held !== null) shown[name] = show(field.kind, held);
        else if (field.absent === 'omit') shown[name] = undefined;
        else shown[name] = held === null && field.nullable ? null : field.fallback;
      }
      return shown;
    },
    schema: (schemas) => schemas.reference(dto, () => objectSchema(dto, schemas)),
    example() {
      const fields = [...fieldsOf(dto)];
      const required = fields.filter(([, field]) => field.absent === 'refuse');
      const shown = required.length > 0 ? required : fields.slice(0, 1);
      return Object.fromEntries(shown.map(([name, field]) => [name, field.kind.example()]));
    },
  };
}
