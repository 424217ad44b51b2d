import { decodeText } from '../text/decodeText.ts';
import { MarkdownError } from './tokenize.ts';

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be';
  hasByteOrderMark: boolean;
}

export function decodeDocument(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'UTF-32') throw new MarkdownError('it is in UTF-32, not in UTF-8');
  if (encoding === 'legacy') {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new MarkdownError(`line ${line} is not UTF-8, but in a legacy code page or damaged`, line);
  }
  if (text.includes('\0')) throw new MarkdownError('it is not a text file');
  const [first] = bytes;
  if (encoding === 'UTF-8') {
    const hasByteOrderMark = first === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text, encoding: { name: 'utf-8', hasByteOrderMark } };
  }
  const name = first === 0xfe || first === 0 ? 'utf-16be' : 'utf-16le';
  return { text, encoding: { name, hasByteOrderMark: first === 0xfe || first === 0xff } };
}

export function encodeDocument(text: string, { name, hasByteOrderMark }: Encoding): Buffer {
  const bytes = Buffer.from(hasByteOrderMark ? `\uFEFF${text}` : text, name === 'utf-8' ? name : 'utf16le');
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}
