import { Buffer } from 'node:buffer';
import { decodeText } from '../../text/decodeText.ts';
import { FormatError } from '../createTreeFormat.ts';

/** A file's text, and the way back to its bytes. */
export interface EditableText {
  text: string;
  encode(text: string): Uint8Array;
  /** Set for a code page, which lacks most characters. */
  codePage?: { name: string; holds(character: string): boolean };
}

const UTF8_SEQUENCE =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}|([\x80-\xFF])/g;
/** A byte that is not UTF-8 is held as a private-use character, this far above its value. */
const STRAY_BYTES = 0xf700;

export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function openText(bytes: Uint8Array): EditableText {
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'legacy') return checked(openUnknownCodePage(bytes), bytes);
  const isBigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  const encode = (content: string): Uint8Array => {
    if (encoding === 'UTF-8') return encodeUtf8(content);
    if (encoding === 'UTF-16') {
      const units = Buffer.from(content, 'utf16le');
      return new Uint8Array(isBigEndian ? units.swap16() : units);
    }
    const points = Array.from(content, (character) => character.codePointAt(0) ?? 0);
    const view = new DataView(new ArrayBuffer(points.length * 4));
    for (const [index, point] of points.entries()) view.setUint32(index * 4, point, !isBigEndian);
    return new Uint8Array(view.buffer);
  };
  const mark = encode('\uFEFF').every((byte, index) => bytes[index] === byte) ? '\uFEFF' : '';
  return checked({ text, encode: (content) => encode(mark + content) }, bytes);
}

/** What is not edited has to come back byte for byte. */
export function checked(opened: EditableText, bytes: Uint8Array): EditableText {
  if (Buffer.compare(opened.encode(opened.text), bytes) === 0) return opened;
  throw new FormatError('some of its bytes are not valid in its encoding; save it as UTF-8', 0);
}

/** ASCII is all that the code pages agree on, so nothing else can be added. */
function openUnknownCodePage(bytes: Uint8Array): EditableText {
  const binary = Buffer.from(bytes).toString('latin1');
  const mark = binary.startsWith('\xEF\xBB\xBF') ? '\uFEFF' : '';
  const text = binary.replaceAll(UTF8_SEQUENCE, (sequence, stray?: string) =>
    stray
      ? String.fromCodePoint(STRAY_BYTES + stray.charCodeAt(0))
      : Buffer.from(sequence, 'latin1').toString(),
  );
  const encode = (content: string): Uint8Array => {
    const pieces = (mark + content)
      .split(/([\uF780-\uF7FF])/)
      .map((piece, index) =>
        index % 2 ? Uint8Array.of(piece.charCodeAt(0) - STRAY_BYTES) : Buffer.from(piece),
      );
    return new Uint8Array(Buffer.concat(pieces));
  };
  const codePage = { name: 'a code page that it does not name', holds: (it: string) => it < '\x80' };
  return { text: text.slice(mark.length), encode, codePage };
}
