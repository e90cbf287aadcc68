import { finished } from 'node:stream/promises';
import { CsvError, type Options, Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { invalid } from '#http';

export interface Row {
  /** Where it starts in the file, from 1. */
  line: number;
  cells: string[];
}

export const LONGEST_ROW = 16_384;

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  ltrim: true,
  relax_quotes: true,
  relax_column_count: true,
  max_record_size: LONGEST_ROW,
});

/**
 * The parser builds an error for each row that is not as long as the first, even when told to allow that. After a title
 * line or among blank lines, this takes most of its time. So every row passes for the first.
 */
class RaggedParser extends Parser {
  override push(record: unknown): boolean {
    Object.assign(this.info, { records: 0 });
    return super.push(record);
  }
}

/** Numbers the rows, trims their cells and drops the empty ones. */
class RowCollector {
  line = 1;
  private rows: Row[] = [];

  add(record: string[]): undefined {
    const cells = record.map((cell) => cell.trim());
    if (cells.some((cell) => cell !== '')) this.rows.push({ line: this.line, cells });
    this.line++;
    for (const cell of record) if (cell.includes('\n')) this.line += cell.split('\n').length - 1;
  }

  take(): Row[] {
    return this.rows.splice(0);
  }
}

/** As many rows as can be read from the start of a file, which may end in the middle of one. */
export function firstRows(head: string, delimiter: string, count: number): Row[] {
  const rows = new RowCollector();
  try {
    parse(head, { ...optionsFor(delimiter), to_line: count, on_record: (record: string[]) => rows.add(record) });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return rows.take();
}

export function unreadableFrom(line: number): Error {
  const fault = `has a quotation mark that is not closed, or more than ${LONGEST_ROW} characters`;
  return invalid(`The file cannot be read from line ${line} on: that row ${fault}.`, 'body');
}

/** The rows of each piece of text in turn. A 422 names the line at which the text stops being CSV. */
export async function* rowsOf(text: AsyncIterable<string>, delimiter: string): AsyncGenerator<Row[]> {
  const rows = new RowCollector();
  const parser = new RaggedParser(optionsFor(delimiter)).on('data', (record: string[]) => rows.add(record));
  const outcome = finished(parser).catch((error: unknown) => error);
  // The parser's own limit does not count separators, and so not empty cells.
  let unfinished = 0;
  for await (const piece of text) {
    const { line } = rows;
    if (await new Promise((resolve) => parser.write(piece, resolve))) break;
    unfinished = rows.line === line ? unfinished + piece.length : 0;
    if (unfinished > LONGEST_ROW) throw unreadableFrom(line);
    yield rows.take();
  }
  parser.end();
  if (await outcome) throw unreadableFrom(rows.line);
  yield rows.take();
}
