import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { AppError } from '../errors.ts';
import { refuseOversizedJson } from '../limits/refuseOversizedJson.ts';

const MEBIBYTE = 1024 * 1024;
/** Unless a route allows more. */
const MAX_BODY_BYTES = 1024 * 1024;

interface JsonBody {
  json: unknown;
  /** The same for the same JSON text, however it was compressed. */
  digest: string;
}

export type ReadBody = (maxBytes?: number) => Promise<JsonBody>;

function tooLarge(maxBytes: number): AppError {
  return new AppError(
    'payload_too_large',
    `The request is larger than the limit of ${maxBytes / MEBIBYTE} MiB.`,
  );
}

/** Stops at the limit, whatever length the request declared. */
export async function readBytes(request: Request, maxBytes = MAX_BODY_BYTES): Promise<Buffer<ArrayBuffer>> {
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge(maxBytes);
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would reset the connection before the caller has read the refusal.
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function decompress(bytes: Buffer, encoding: string, maxBytes: number): Promise<Buffer> {
  if (encoding === 'identity') return bytes;
  if (encoding !== 'gzip')
    throw new AppError('unsupported_encoding', 'Send the body as it is, or with gzip.');
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(maxBytes);
    throw new AppError('invalid_input', 'The body is not gzip data, although Content-Encoding says so.');
  }
}

/** PowerShell saves a command's output as UTF-16, or as UTF-8 with a mark, which the decoder drops. */
function decode(bytes: Buffer): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
}

export async function readJsonBody(request: Request, maxBytes = MAX_BODY_BYTES): Promise<JsonBody> {
  const encoding = request.headers.get('content-encoding')?.toLowerCase() ?? 'identity';
  const bytes = await decompress(await readBytes(request, maxBytes), encoding, maxBytes);
  try {
    const text = decode(bytes);
    refuseOversizedJson(text);
    return {
      json: bytes.length > 0 ? JSON.parse(text) : undefined,
      digest: createHash('sha256').update(bytes).digest('hex'),
    };
  } catch (error) {
    if (error instanceof AppError) throw error;
    throw new AppError('invalid_input', `The body is not JSON in UTF-8: ${(error as Error).message}`);
  }
}
