import type { Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';

interface Inflated {
  body: Buffer;
  ending: 'complete' | 'too_large' | 'damaged';
}

function inflaterFor(bytes: Buffer, encoding: string): Transform | undefined {
  if (encoding === 'br') return createBrotliDecompress();
  // A sitemap.xml.gz comes without a Content-Encoding.
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isGzip || encoding === 'deflate' ? createUnzip() : undefined;
}

/** Stops at `maxBytes`, however well the rest was packed. */
export async function inflate(
  bytes: Buffer,
  encoding: string | undefined,
  maxBytes: number,
): Promise<Inflated> {
  const inflater = bytes.length > 0 && inflaterFor(bytes, encoding?.toLowerCase() ?? '');
  if (!inflater) return { body: bytes, ending: 'complete' };
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of inflater.end(bytes) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) return { body: Buffer.concat(chunks, maxBytes), ending: 'too_large' };
    }
    return { body: Buffer.concat(chunks), ending: 'complete' };
  } catch {
    return { body: Buffer.concat(chunks), ending: 'damaged' };
  }
}
