import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** The levels above cost ten times as long and more, for a few percent. */
const BROTLI_QUALITY = 7;

export async function compress(content: string | Buffer): Promise<{ gzip: Buffer; brotli: Buffer }> {
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY,
    [constants.BROTLI_PARAM_SIZE_HINT]: content.length,
  };
  const [gzipped, brotli] = await Promise.all([
    promisify(gzip)(content),
    promisify(brotliCompress)(content, { params }),
  ]);
  return { gzip: gzipped, brotli };
}
