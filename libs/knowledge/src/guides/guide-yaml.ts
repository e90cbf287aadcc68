import { Composer, type CST, type Document, isNode, Lexer, LineCounter, Parser } from 'yaml';
import { describeError } from '#config';
import { decodeText } from '#http';
import { bindAliases } from './aliases.js';

export const MAX_GUIDE_BYTES = 1024 * 1024;
const MAX_DEPTH = 20;
const MAX_ENTRIES = 2000;
const MAX_TOKENS = 150_000;
const MAX_DOCUMENT_MARKS = 100;
const MAX_ALIAS_EXPANSION = 1000;

interface GuideProblem {
  /** Dotted, such as `chunks.2.title`; empty for the file as a whole. */
  path: string;
  line: number;
  column: number;
  reason: string;
}

export const describeProblem = ({ path, line, column, reason }: GuideProblem): string =>
  `Line ${line}, column ${column}${path && ` (${path})`}: ${reason}`;

export class GuideError extends Error {
  constructor(readonly problems: GuideProblem[]) {
    super(problems.slice(0, 3).map(describeProblem).join(' '));
  }
}

/** Only the first error is shown, and a file can have half a million, which would fill the memory. */
function firstErrorComposer(): Composer {
  const composer = new Composer({ merge: true, logLevel: 'silent' });
  const record = composer['onError'] as (...problem: unknown[]) => void;
  let failed = false;
  composer['onError'] = (source: unknown, code: string, message: string, isWarning?: boolean) => {
    if (failed || isWarning) return;
    failed = true;
    record(source, code, message);
  };
  return composer;
}

/** One YAML 1.2 document, read within limits, that knows where its values stand. */
export class GuideYaml {
  readonly value: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document.Parsed | undefined;

  constructor(bytes: Buffer) {
    this.lines.addNewLine(0);
    if (bytes.length > MAX_GUIDE_BYTES) this.refuse(0, 'The file is larger than the limit of 1 MiB.');
    const source = decodeText(bytes);
    if (source.includes('\0')) this.refuse(0, 'This is not a text file.');
    const documents = [...firstErrorComposer().compose(this.tokensOf(source), true)];
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error) this.refuse(error.pos[0], `${error.message}.`);
    const [first, second] = documents.filter(({ contents }) => contents && contents.range[1] > contents.range[0]);
    if (second) this.refuse(second.range[0], 'A file holds one guide, but a second document starts here.');
    this.document = first;
    try {
      if (first) bindAliases(first, 2 * MAX_GUIDE_BYTES);
      this.value = first?.toJS({ maxAliasCount: MAX_ALIAS_EXPANSION });
    } catch (aliasError) {
      this.refuse(Math.max(0, source.search(/(?<=[\s[,])\*\S/)), `${describeError(aliasError)}.`);
    }
  }

  /** A problem with the value at `path`, or with the nearest value around it if that one is missing. */
  problemAt(path: string, reason: string): GuideProblem {
    const steps = path.split('.');
    while (steps.length > 0 && !isNode(this.document?.getIn(steps, true))) steps.pop();
    const node = this.document?.getIn(steps, true);
    return { ...this.placeOf((isNode(node) && node.range?.[0]) || 0), path, reason };
  }

  /** The limits are checked while reading, since composing a hostile file would already take too long. */
  private *tokensOf(source: string): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    let count = 0;
    let marks = 0;
    for (const lexeme of new Lexer().lex(source)) {
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === 'error') return;
        if ((token.type === 'document' || token.type === 'doc-end') && ++marks > MAX_DOCUMENT_MARKS) {
          this.refuse(token.offset, 'A file holds one guide, but this one has many documents.');
        }
      }
      const { stack, offset } = parser;
      if (stack.length > MAX_DEPTH + 2) this.refuse(offset, `Values may nest at most ${MAX_DEPTH} deep.`);
      if (++count > MAX_TOKENS) this.refuse(offset, 'The file has too many values. Split it into several guides.');
      if (stack.some((token) => 'items' in token && token.items.length > MAX_ENTRIES)) {
        this.refuse(offset, `A list or map may have at most ${MAX_ENTRIES} entries.`);
      }
    }
    yield* parser.end();
  }

  private placeOf(offset: number): { line: number; column: number } {
    const { line, col } = this.lines.linePos(offset);
    return { line, column: col };
  }

  private refuse(offset: number, reason: string): never {
    throw new GuideError([{ ...this.placeOf(offset), path: '', reason }]);
  }
}
