import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Blob } from './loadBlobs.ts';

export const OPEN_TO_ALL = { 'access-control-allow-origin': '*', 'access-control-expose-headers': 'ETag' };

/** What a mutable address serves must change the moment that a release goes live, so caches have to ask. */
const CACHE_CONTROL = { mutable: 'no-cache', immutable: 'max-age=31536000, immutable' };
export type Lifetime = keyof typeof CACHE_CONTROL;
type Encoding = 'br' | 'gzip' | 'identity';

/** With its headers, it fits the 16 KiB in which Node writes a string without allocating. */
const MAX_JOINED_BYTES = 15_000;

/** A file that is ready to send: in each encoding, with its headers made once. */
export class Answer {
  readonly size: number;
  readonly plain: Buffer;
  private readonly hash: string;
  private readonly bodies: Record<Encoding, Buffer | string>;
  private readonly headers: Record<Lifetime, Record<Encoding | 'unchanged', string[]>>;

  constructor(hash: string, { plain, gzip, brotli }: Blob, isPreview: boolean) {
    this.hash = hash;
    this.plain = plain;
    this.bodies = { identity: plain, gzip: asBody(gzip), br: brotli ? asBody(brotli) : plain };
    this.size = plain.length + gzip.length + (brotli?.length ?? 0) + 2000;
    const headersFor = (lifetime: Lifetime): Record<Encoding | 'unchanged', string[]> => {
      const unchanged = {
        ...OPEN_TO_ALL,
        // Weak, as it stands for every encoding.
        etag: `W/"${hash}"`,
        vary: 'Accept-Encoding',
        'cache-control': `${isPreview ? 'private' : 'public'}, ${CACHE_CONTROL[lifetime]}`,
      };
      const full = (encoding: Encoding): string[] =>
        flatten({
          ...unchanged,
          'content-type': 'application/json; charset=utf-8',
          'x-content-type-options': 'nosniff',
          'content-length': String(this.bodies[encoding].length),
          ...(this.bodies[encoding] !== plain && { 'content-encoding': encoding }),
        });
      return {
        unchanged: flatten(unchanged),
        identity: full('identity'),
        gzip: full('gzip'),
        br: full('br'),
      };
    };
    this.headers = { mutable: headersFor('mutable'), immutable: headersFor('immutable') };
  }

  send(request: IncomingMessage, response: ServerResponse, lifetime: Lifetime): void {
    const known = headerOf(request, 'if-none-match');
    if (known === '*' || known.includes(this.hash)) {
      response.writeHead(304, this.headers[lifetime].unchanged).end();
      return;
    }
    const encoding = chooseEncoding(headerOf(request, 'accept-encoding'));
    response.writeHead(200, this.headers[lifetime][encoding]).end(this.bodies[encoding], 'latin1');
  }
}

/** Node joins a string to the headers and writes them as one, which is faster for a small file. Latin-1 keeps every byte. */
function asBody(bytes: Buffer): Buffer | string {
  return bytes.length <= MAX_JOINED_BYTES ? bytes.toString('latin1') : bytes;
}

/** The form that Node writes fastest. */
function flatten(headers: Record<string, string>): string[] {
  return Object.entries(headers).flat();
}

/** Spares Node building an object of all the headers. Empty if it is absent. */
function headerOf({ rawHeaders }: IncomingMessage, name: string): string {
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const given = rawHeaders[at];
    if (given?.length === name.length && given.toLowerCase() === name) return rawHeaders[at + 1] ?? '';
  }
  return '';
}

function chooseEncoding(accepted: string): Encoding {
  const offered = accepted.includes(';')
    ? accepted.replaceAll(/[\w*-]{1,20} ?; ?q=0(?:\.0*)?(?![.\d])/g, '')
    : accepted;
  return offered.includes('br') ? 'br' : offered.includes('gzip') ? 'gzip' : 'identity';
}
