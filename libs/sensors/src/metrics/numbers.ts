import { Gap, quoted, Refusal } from './refusal.js';

export type DecimalMark = 'point' | 'comma';

/** What a lone point or comma before exactly three digits is; a mark that is left out is ambiguous. */
export type NumberStyle = Partial<Record<'.' | ',', 'decimal' | 'thousands'>>;

export const NUMBER_STYLES = {
  point: { '.': 'decimal', ',': 'thousands' },
  comma: { '.': 'thousands', ',': 'decimal' },
  /** Programs write a decimal point, but a comma may come from anyone. */
  machine: { '.': 'decimal' },
  unknown: {},
} as const satisfies Record<string, NumberStyle>;

interface Quantity {
  amount: number;
  /** What was written after the number; empty if nothing was. */
  unit: string;
}

const LONGEST = 60;
const NO_VALUE = /^(|unavailable|unknown|none|null|nan|n\/?a|#n\/a|#nv|[-–—]+)$/i;
const NUMBER_AND_UNIT = /^([+-]?[\d.,' ]*\d\.?(?:e[+-]?\d+)?) ?([\p{L}°%].*)?$/iu;
const EITHER = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_POINT = /^[+-]?(\d*|[1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*)(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(\d*|[1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*)(,\d+)?(e[+-]?\d+)?$/i;
const PLAIN = /^-?\d{1,9}(\.(\d{1,2}|\d{4,20}))?$/;

function split(text: string): [digits: string, unit: string] {
  // Only these are folded: NFKC on the whole text would turn "5²" into 52.
  const plain = text
    .replace(/[\uff01-\uff5e℃℉\s]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/, '-')
    .replaceAll('’', "'");
  const [, digits = '', unit = ''] = (text.length <= LONGEST && NUMBER_AND_UNIT.exec(plain.trim())) || [];
  return [digits, unit];
}

function markOf(digits: string, style: NumberStyle): DecimalMark | 'ambiguous' | undefined {
  const lone = EITHER.exec(digits)?.[1] as '.' | ',' | undefined;
  if (lone) {
    if (!style[lone]) return 'ambiguous';
    return (lone === '.') === (style[lone] === 'decimal') ? 'point' : 'comma';
  }
  if (WITH_POINT.test(digits)) return 'point';
  return WITH_COMMA.test(digits) ? 'comma' : undefined;
}

/** The decimal mark that this text proves its writer to use, if it proves any. */
export function provenMark(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [digits] = PLAIN.test(text) ? [text] : split(text);
  const mark = /[.,]/.test(digits) ? markOf(digits, NUMBER_STYLES.unknown) : undefined;
  return mark === 'ambiguous' ? undefined : mark;
}

/** A number as people and loggers write it: "21.5", "5,8", "1.234,5", "1 200", "−3", "55 %". */
export function readQuantity(text: string, style: NumberStyle): Quantity | Refusal {
  if (PLAIN.test(text)) return { amount: Number(text), unit: '' };
  if (NO_VALUE.test(text.trim())) return new Gap('value', `There is no value (${quoted(text)}).`);
  const [digits, unit] = split(text);
  const mark = digits === '' ? undefined : markOf(digits, style);
  if (mark === 'ambiguous') {
    const [whole, fraction] = [digits.replace(/[.,]/, ''), Number(digits.replace(',', '.'))];
    return new Refusal('value', `${quoted(text)} is ambiguous: it could be ${whole} or ${fraction}.`);
  }
  const amount = Number(
    mark === 'point' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.'),
  );
  return mark && Number.isFinite(amount)
    ? { amount, unit }
    : new Refusal('value', `${quoted(text)} is not a number.`, 'float_parsing');
}
