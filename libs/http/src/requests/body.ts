import type { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { ApiError, invalid, invalidInput } from '../errors/api-error.js';
import { decodeText } from '../text/decode.js';

// Bodies are read here, on demand, so that nothing is buffered or parsed for a caller whom the guard refuses.

const MIB = 1024 * 1024;
const JSON_BODY_LIMIT = 2 * MIB;

const tooLarge = (limit: number) =>
  new ApiError('PAYLOAD_TOO_LARGE', `The request is larger than the limit of ${+(limit / MIB).toFixed(2)} MiB.`);

async function* limited(stream: Readable, limit: number): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    // The socket must outlive a refusal, or the caller would never see it.
    for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) throw tooLarge(limit);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof ApiError ? error : invalid('The request body ended before it was complete.');
  } finally {
    stream.resume();
  }
}

async function collect(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const collected: Buffer[] = [];
  for await (const chunk of chunks) collected.push(chunk);
  return Buffer.concat(collected);
}

/** The raw body, piece by piece; 413 beyond `limit` bytes. */
function bodyStream(request: FastifyRequest, limit: number): AsyncGenerator<Buffer> {
  if (Number(request.headers['content-length']) > limit) throw tooLarge(limit);
  return limited(request.raw, limit);
}

export const readBody = (request: FastifyRequest, limit: number): Promise<Buffer> =>
  collect(bodyStream(request, limit));

/** A file sent as the raw body, of whatever type, or as the multipart field `file`. */
export async function* uploadStream(request: FastifyRequest, limit: number): AsyncGenerator<Buffer> {
  if (!request.isMultipart()) return yield* bodyStream(request, limit);
  if (Number(request.headers['content-length']) > limit + MIB) throw tooLarge(limit);
  const part = await request.file({ limits: { fileSize: limit + 1, fields: 20, parts: 21 } }).catch(() => undefined);
  if (!part) throw invalid('Send the file as the request body, or as the multipart field "file".', 'body.file');
  yield* limited(part.file, limit);
}

export const readUpload = (request: FastifyRequest, limit: number): Promise<Buffer> =>
  collect(uploadStream(request, limit));

/**
 * The body as JSON; undefined when it is empty. Any content type will do, since curl and Home Assistant label JSON
 * freely, except from another site's page: a plain form there needs no CORS permission.
 */
export async function readJson(request: FastifyRequest, limit = JSON_BODY_LIMIT): Promise<unknown> {
  const text = decodeText(await readBody(request, limit));
  if (text.trim() === '') return undefined;
  if (
    request.headers['sec-fetch-site'] === 'cross-site' &&
    !/^application\/json/i.test(request.headers['content-type'] ?? '')
  ) {
    throw new ApiError('UNSUPPORTED_MEDIA_TYPE', 'Send the body as application/json.');
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's message can quote the body, and with it a password.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const reason = `Is not valid JSON${position ? ` at character ${Number(position) + 1}` : ''}.`;
    throw invalidInput([{ field: 'body', reason, code: 'json_invalid' }]);
  }
}
