import { invalid } from '#http';
import { quoted } from '../../metrics/refusal.js';
import { fieldNamed, metricNamed, namesTime } from './column-names.js';
import { firstRows, LONGEST_ROW, type Row, unreadableFrom } from './rows.js';
import { isClockOnly, readInAnyOrder } from './written-time.js';

export interface Header {
  delimiter: string;
  /** With the cells of a row of units, if one follows. */
  names: string[];
  /** Data starts after this line. */
  line: number;
  /** One column, or one for the date and one for the time of day. */
  timeColumns: number[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const SEARCHED_LINES = 100;
const MAX_COLUMNS = 200;
const LONGEST_NAME = 200;

const holdsValues = (name: string) => fieldNamed(name) === 'value' || metricNamed(name) !== undefined;
const namesOf = (cells: string[]) => cells.slice(0, MAX_COLUMNS).map((cell) => cell.slice(0, LONGEST_NAME));
const namesTimeOnly = (name: string) => namesTime(name) && !holdsValues(name);

/** How many of a row's cells name a column that the import uses; 0 unless it has both times and values. */
export function headerScore(cells: string[]): number {
  const names = namesOf(cells);
  const times = names.filter(namesTimeOnly).length;
  const values = times > 0 ? names.filter(holdsValues).length : 0;
  return values > 0 ? times + values : 0;
}

const hasDate = ({ cells }: Row) => cells.some((cell) => !/^[\d.,]{1,8}$/.test(cell) && readInAnyOrder(cell));

/** Titles and export details may come first, so the header is the best row before the first row of data. */
function headerRow(rows: Row[]): { row: Row; score: number } | undefined {
  let best: { row: Row; score: number } | undefined;
  for (const row of rows) {
    if (best && hasDate(row) && row.cells.length >= best.row.cells.length && !row.cells[0]?.startsWith('#')) break;
    const score = headerScore(row.cells);
    if (score > 0 && score >= (best?.score ?? 0)) best = { row, score };
  }
  return best;
}

function timeColumnsOf(names: string[], data: Row[]): number[] {
  const candidates = names.flatMap((name, column) => {
    const cells = namesTimeOnly(name) ? data.map((row) => row.cells[column] ?? '') : undefined;
    return cells ? { column, times: cells.flatMap((cell) => readInAnyOrder(cell) ?? []), cells } : [];
  });
  const complete = candidates.filter(({ times }) => times.some(({ hasClock }) => hasClock));
  const date = candidates.find(({ times }) => times.length > 0) ?? candidates[0];
  const clock = candidates.find(({ cells }) => cells.some(isClockOnly));
  const zoned = complete.find(({ times }) => times.some(({ offset }) => offset !== null));
  const chosen = complete.length > 0 ? [zoned ?? complete[0]] : [date, clock];
  return [...new Set(chosen.flatMap((candidate) => candidate?.column ?? []))];
}

function noHeader(head: string): Error {
  const first = head.trim().split(/[\r\n]/, 1)[0] ?? '';
  if (first === '') return invalid('The file is empty.', 'body');
  const overlong = head.split(/\r\n?|\n/, SEARCHED_LINES).findIndex(({ length }) => length > LONGEST_ROW);
  if (overlong >= 0) return unreadableFrom(overlong + 1);
  const needed = 'a time column and a metric, such as "time,temperature (°C)" or "entity_id,state,last_changed"';
  return invalid(`No header was found. It must name ${needed}. The file starts with ${quoted(first)}.`, 'body');
}

/** Finds the delimiter and the header in the start of a file. */
export function findHeader(head: string): Header {
  const [best] = DELIMITERS.flatMap((delimiter) => {
    const rows = firstRows(head, delimiter, SEARCHED_LINES);
    const found = headerRow(rows);
    return found ? { ...found, delimiter, rows } : [];
  }).sort((a, b) => b.score - a.score);
  if (!best) throw noHeader(head);
  const { row, rows, delimiter } = best;
  if (row.cells.length > MAX_COLUMNS) throw invalid(`A file has at most ${MAX_COLUMNS} columns.`, 'body');

  const data = rows.slice(rows.indexOf(row) + 1);
  const units = data[0]?.cells.every((cell) => !/^[-+]?\d/.test(cell)) && !hasDate(data[0]) ? data[0] : undefined;
  const names = namesOf(row.cells).map((name, column) => {
    const unit = units?.cells[column]?.replace(/^[[(]|[\])]$/g, '').slice(0, LONGEST_NAME) ?? '';
    return /^[-–]?$/.test(unit) || name.includes(unit) ? name : `${name} (${unit})`;
  });
  const width = names.findLastIndex((name) => name !== '') + 1;
  return {
    delimiter,
    names: names.slice(0, width),
    line: (units ?? row).line,
    timeColumns: timeColumnsOf(names, data),
  };
}
