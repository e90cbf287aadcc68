import { DateTime } from 'luxon';
// oxlint-disable-next-line import/default -- Node loads the CommonJS build, which has no named exports.
import rrule, { type Options } from 'rrule';
import { parseInstant } from '#http';
import { HOUR_MS } from '#sensors';
import { type Recurrence, RuleError } from './recurrence.js';

const numbers = (max: number, { min = 1, signed = false } = {}) => ({
  expected: `numbers from ${min} to ${max}`,
  accepts: (value: string) =>
    value.split(',').every((item) => {
      const size = Math.abs(Number(item));
      return (signed ? /^[+-]?\d+$/ : /^\d+$/).test(item) && size >= min && size <= max;
    }),
});
const matching = (pattern: RegExp, expected: string) => ({ expected, accepts: (value: string) => pattern.test(value) });

const WEEKDAY = '(MO|TU|WE|TH|FR|SA|SU)';
const NTH_WEEKDAY = `([+-]?([1-9]|[1-4]\\d|5[0-3]))?${WEEKDAY}`;

// The library checks no values: with INTERVAL=0, for one, it never returns.
const PARTS = new Map(
  Object.entries({
    FREQ: matching(/^(HOURLY|DAILY|WEEKLY|MONTHLY|YEARLY)$/, 'HOURLY, DAILY, WEEKLY, MONTHLY or YEARLY'),
    INTERVAL: matching(/^[1-9]\d{0,2}$/, 'a number from 1 to 999'),
    COUNT: matching(/^[1-9]\d{0,5}$/, 'a number from 1 to 999999'),
    UNTIL: matching(/^\d{8}(T\d{6}Z?)?$/, 'a date such as 20270930 or 20270930T180000Z'),
    WKST: matching(new RegExp(`^${WEEKDAY}$`), 'a weekday such as MO'),
    BYDAY: matching(new RegExp(`^${NTH_WEEKDAY}(,${NTH_WEEKDAY})*$`), 'weekdays such as MO,TH or -1FR'),
    BYMONTH: numbers(12),
    BYMONTHDAY: numbers(31, { signed: true }),
    BYYEARDAY: numbers(366, { signed: true }),
    BYWEEKNO: numbers(53, { signed: true }),
    BYSETPOS: matching(/^[+-]?[1-9]\d{0,2}(,[+-]?[1-9]\d{0,2}){0,3}$/, 'up to four positions, such as 1,-1'),
    BYHOUR: numbers(23, { min: 0 }),
    BYMINUTE: numbers(59, { min: 0 }),
    BYSECOND: matching(/^0+$/, '0'),
  }),
);

function partsOf(text: string): Partial<Record<string, string>> {
  const parts: Partial<Record<string, string>> = {};
  for (const part of text
    .replace(/^RRULE:/, '')
    .split(';')
    .filter(Boolean)) {
    const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(part) ?? [];
    const check = PARTS.get(name);
    if (!check) throw new RuleError(`"${name}" is not a part of an RRULE such as FREQ=WEEKLY;BYDAY=MO.`);
    if (name in parts) throw new RuleError(`${name} is given twice.`);
    if (!check.accepts(value)) throw new RuleError(`${name} must be ${check.expected}.`);
    parts[name] = value;
  }
  if (!parts.FREQ) throw new RuleError('An RRULE needs FREQ, as in FREQ=DAILY.');
  if (parts.BYSETPOS && parts.FREQ === 'DAILY') throw new RuleError('BYSETPOS needs a FREQ of a week or more.');
  return parts;
}

function endOf(until: string, zone: string): number {
  const full = until.length === 8 ? `${until}T235959` : until;
  const end = parseInstant(full.replace(/^(....)(..)(..)T(..)(..)/, '$1-$2-$3T$4:$5:'), zone);
  if (end === undefined) throw new RuleError('UNTIL is not a real date.');
  return end;
}

/**
 * The first day of the rule from `from` on. For a rule that never matches, such as 30 February, the library searches
 * until the year 9999, which takes seconds. So it is asked about years shortly before that which have the same
 * calendar: weekdays and leap years repeat every 28 years within a century, and every 400 across centuries.
 */
function firstDay(days: Partial<Options>, start: DateTime, from: DateTime): DateTime | undefined {
  const years = 8000 - 28 * Math.ceil((from.year - 1971) / 28);
  const moved = ({ year, month, day }: DateTime) => new Date(Date.UTC(year + years, month - 1, day));
  const found = new rrule.RRule({ ...days, dtstart: moved(start) }, true).after(moved(from), true);
  return found ? DateTime.fromJSDate(found, { zone: 'utc' }).minus({ years }) : undefined;
}

function everyFewHours(hours: number): Recurrence['after'] {
  return (moment, start) => {
    const elapsed = Math.floor((moment.toMillis() - start.toMillis()) / (hours * HOUR_MS));
    return start.plus({ hours: hours * Math.max(elapsed + 1, 0) });
  };
}

/** The library picks the days. The times are set here, on the zone's wall clock, so that they survive a clock change. */
function onDays(days: Partial<Options>, hours?: number[], minutes?: number[]): Recurrence['after'] {
  const timeOn = ({ year, month, day }: DateTime, moment: DateTime, start: DateTime) => {
    for (const hour of hours ?? [start.hour]) {
      for (const minute of minutes ?? [start.minute]) {
        const time = start.set({ year, month, day, hour, minute });
        if (time > moment) return time;
      }
    }
    return undefined;
  };
  return (moment, start) => {
    const day = firstDay(days, start, timeOn(moment, moment, start) ? moment : moment.plus({ days: 1 }));
    return day && timeOn(day, moment, start);
  };
}

const ascending = (list?: string) =>
  list
    ?.split(',')
    .map(Number)
    .sort((a, b) => a - b);

/** An iCalendar RRULE (RFC 5545), in upper case. */
export function parseRRule(text: string, zone: string): Recurrence {
  const { COUNT, UNTIL, BYHOUR, BYMINUTE, BYSECOND: _onTheMinute, ...days } = partsOf(text);
  const limits = { count: Number(COUNT ?? Infinity), until: UNTIL ? endOf(UNTIL, zone) : Infinity };
  if (days.FREQ === 'HOURLY') {
    if (text.includes('BY')) throw new RuleError('FREQ=HOURLY takes no BY parts. Use FREQ=DAILY with BYHOUR.');
    return { ...limits, namesTime: true, after: everyFewHours(Number(days.INTERVAL ?? 1)) };
  }
  const dayRule = Object.entries(days).map(([name, value]) => `${name}=${value}`);
  const after = onDays(rrule.RRule.parseString(dayRule.join(';')), ascending(BYHOUR), ascending(BYMINUTE));
  return { ...limits, namesTime: /[1-9]/.test(`${BYHOUR ?? ''}${BYMINUTE ?? ''}`), after };
}
