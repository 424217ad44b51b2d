import { PUNCTUATION_BITS } from '../../../text/punctuation.ts';
import { MAX_DEPTH } from '../../flattenTree.ts';

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const END = -1;

/** Thrown at anything that the ordinary parser should judge. */
export const UNUSUAL = new Error('The file needs the ordinary parser.');

/** A place in UTF-8 JSON that knows its line, and its column in UTF-16 units as editors count them. */
export class Cursor {
  readonly bytes: Buffer;
  at: number;
  line = 1;
  /** The UTF-16 length and the punctuation of the string that was skipped last, as written. */
  length = 0;
  punctuation = 0;
  /** Moves on by what characters take in bytes beyond their length, so that columns are a subtraction. */
  private lineStart: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.at = this.lineStart = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  get column(): number {
    return this.at - this.lineStart + 1;
  }

  get isAtEnd(): boolean {
    return this.peek() === END;
  }

  /** Skips white space, and returns the byte after it. */
  peek(): number {
    const { bytes } = this;
    let { at } = this;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte > SPACE) break;
      if (byte === LINE_FEED) {
        this.line++;
        this.lineStart = at + 1;
      } else if (byte !== SPACE && byte !== TAB && !(byte === RETURN && bytes[at + 1] === LINE_FEED)) {
        throw UNUSUAL;
      }
    }
    this.at = at;
    return at < bytes.length ? (bytes[at] as number) : END;
  }

  take(expected: number): void {
    if (this.peek() !== expected) throw UNUSUAL;
    this.at++;
  }

  /** Skips text that is known to take `size` bytes and to be `length` long. */
  skip(size: number, length: number): void {
    this.at += size;
    this.lineStart += size - length;
  }

  skipString(): void {
    const { bytes } = this;
    const start = this.at + 1;
    let at = start;
    let punctuation = 0;
    let surplus = 0;
    for (; bytes[at] !== QUOTE; at++) {
      const byte = bytes[at] ?? END;
      if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
      else if (byte < SPACE) throw UNUSUAL;
      else {
        punctuation |= PUNCTUATION_BITS[byte] as number;
        if (byte === BACKSLASH) at++;
      }
    }
    this.length = at - start - surplus;
    this.punctuation = punctuation;
    this.skip(at - start + 2, this.length + 2);
  }

  /** Skips an array, a number or a literal, without checking it. */
  skipOther(depth: number): void {
    for (let open = 0; ;) {
      const byte = this.peek();
      const character = String.fromCharCode(byte);
      if (byte === END || depth + open > MAX_DEPTH) throw UNUSUAL;
      if (open === 0 && ',}'.includes(character)) return;
      if (byte === QUOTE) this.skipString();
      else this.at++;
      open += Number('[{'.includes(character)) - Number(']}'.includes(character));
    }
  }

  /** What lies between `start` and here, as the ordinary parser reads it. */
  parseFrom(start: number): unknown {
    try {
      return JSON.parse(this.bytes.toString('utf8', start, this.at));
    } catch {
      throw UNUSUAL;
    }
  }
}
