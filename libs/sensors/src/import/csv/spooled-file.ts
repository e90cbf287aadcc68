import type { FileHandle } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { invalid, markedEncoding, spool } from '#http';

const CHUNK_BYTES = 64 * 1024;
/** Zip (and with it xlsx and ods), xls and gzip. */
const ARCHIVE_MARKS = ['504b0304', 'd0cf11e0', '1f8b'];

/** UTF-8 with a stray byte is still UTF-8. In Windows-1252, no character outside ASCII survives being read as it. */
function encodingOf(head: Buffer): string {
  const marked = markedEncoding(head);
  const asUtf8 = head.toString();
  return marked ?? (asUtf8.includes('\ufffd') && !/[\u0080-\ufffc]/.test(asUtf8) ? 'windows-1252' : 'utf-8');
}

/** An upload that is kept on disk, so that it can be read twice without being held in memory. */
export class SpooledFile {
  private constructor(private readonly handle: FileHandle) {}

  static with<R>(upload: AsyncIterable<Buffer>, use: (file: SpooledFile) => Promise<R>): Promise<R> {
    return spool(upload, (handle) => use(new SpooledFile(handle)));
  }

  /** The text, piece by piece, without a byte-order mark. */
  async *text(): AsyncGenerator<string> {
    let chunk = await this.chunkAt(0);
    if (ARCHIVE_MARKS.some((mark) => chunk.toString('hex', 0, 4).startsWith(mark))) {
      throw invalid('This is a spreadsheet or an archive, not CSV. Save or unpack it as CSV first.', 'body');
    }
    const decoder = iconv.getDecoder(encodingOf(chunk) as iconv.Encoding);
    for (let position = 0; chunk.length > 0; chunk = await this.chunkAt((position += chunk.length))) {
      yield decoder.write(chunk);
    }
    yield decoder.end() ?? '';
  }

  private async chunkAt(position: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.handle.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
    return buffer.subarray(0, bytesRead);
  }
}
