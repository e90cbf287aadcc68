import { DateTime } from 'luxon';
import { isCalendarDate } from '#http';
import { isCron, parseCron } from './cron.js';
import { type Recurrence, RuleError } from './recurrence.js';
import { parseRRule } from './rrule.js';

/** Where a recurring task stands. Its dates are plain dates if it is an all-day task, and moments otherwise. */
interface Series {
  rule: string;
  start: string;
  due: string;
  /** 1 for the first task. */
  position: number;
  end: string | null;
}

const FIRST_YEAR = 2000;
const LAST_YEAR = 2070;

function parseRule(rule: string, zone: string): Recurrence {
  const text = rule.trim().toUpperCase();
  return isCron(text) ? parseCron(text, zone) : parseRRule(text, zone);
}

const written = (time: DateTime, allDay: boolean) =>
  allDay ? time.toFormat('yyyy-MM-dd') : time.toJSDate().toISOString();

/**
 * The due date of a series' first task. That is `wanted`, unless it leaves the day or the time to the rule.
 * A rule that is malformed or never occurs is a 422.
 */
export function firstDue(rule: string, wanted: string | null, zone: string, now = Date.now()): string {
  const recurrence = parseRule(rule, zone);
  const today = DateTime.fromMillis(now, { zone }).startOf('day');
  const start = wanted ? DateTime.fromISO(wanted, { zone }) : today;
  if (start.year < FIRST_YEAR || start.year > LAST_YEAR) {
    throw new RuleError(`A recurring task must start between ${FIRST_YEAR} and ${LAST_YEAR}.`);
  }
  const first = recurrence.after(start.minus(1), start);
  if (!first) throw new RuleError('It never occurs.');
  const isComplete = wanted && !(isCalendarDate(wanted) && recurrence.namesTime);
  return isComplete ? wanted : written(first, !recurrence.namesTime);
}

/** The due date of the next task, or null when the series is over. Occurrences that have passed are left out. */
export function nextDue({ rule, start, due, position, end }: Series, zone: string, now = Date.now()): string | null {
  const recurrence = parseRule(rule, zone);
  const at = (time: string) => DateTime.fromISO(time, { zone });
  const allDay = isCalendarDate(due);
  const latest = DateTime.max(at(due), DateTime.fromMillis(now, { zone }));
  const next = recurrence.after(allDay ? latest.endOf('day') : latest, at(start));
  if (!next || position >= recurrence.count || next.toMillis() > recurrence.until) return null;
  if (end && next > (isCalendarDate(end) ? at(end).endOf('day') : at(end))) return null;
  return written(next, allDay);
}
