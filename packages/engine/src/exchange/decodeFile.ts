import { decodeText } from '../text/decodeText.ts';
import { findLineStarts, positionAt } from '../text/positions.ts';
import { FileProblem } from './FileProblem.ts';

const DECLARATION =
  /^\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([\w.:-]+)|^"Content-Type:.{0,80}charset=([\w-]+)/im;
const WORKBOOK = /\.(?:xls[xmb]?|ods|numbers)$/i;
// oxlint-disable-next-line no-control-regex -- No text file has many of these.
const CONTROL = /[\0-\u0003\u0005-\u0008\u000E-\u0019]/g;

/** The text, or nothing if the file is in a code page that it does not name. */
export function decodeFile(name: string, bytes: Uint8Array): string | undefined {
  refuseContainer(name, bytes);
  const { text, encoding } = decodeText(bytes);
  const sample = text.slice(0, 4000);
  if ((sample.match(CONTROL)?.length ?? 0) > 4 + sample.length / 50) throw new FileProblem('binary');
  if (encoding === 'UTF-16' && bytes.length % 2 === 1) throw brokenAt(text, text.length, encoding);
  if (encoding !== 'legacy') return text.replace(/^\uFEFF+/, '');

  const declared = DECLARATION.exec(sample)?.slice(1).find(Boolean);
  if (declared && isCodePage(declared)) return decodeAs(declared, bytes);
  if (declared?.toLowerCase() === 'utf-8' || bytes[0] === 0xef || isMostlyUtf8(text))
    throw brokenAt(text, text.indexOf('\uFFFD'), 'UTF-8');
  return undefined;
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = decodeLoosely(encoding, bytes);
  if (text.includes('\uFFFD')) throw brokenAt(text, text.indexOf('\uFFFD'), encoding);
  return text;
}

export function decodeLoosely(encoding: string, bytes: Uint8Array): string {
  // Streaming avoids a shortcut of some Node releases, which reads windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function refuseContainer(name: string, bytes: Uint8Array): void {
  const start = decodeLoosely('latin1', bytes.subarray(0, 2000));
  const isZip = start.startsWith('PK\u0003\u0004');
  const isOffice = isZip && /\[Content_Types\]|xl\/|opendocument\.spreadsheet|\.iwa/.test(start);
  if (isOffice || start.startsWith('ÐÏ\u0011à') || WORKBOOK.test(name)) throw new FileProblem('workbook');
  if (isZip || (bytes[0] === 0x1f && bytes[1] === 0x8b)) throw new FileProblem('archive');
  if (start.startsWith('%PDF-')) throw new FileProblem('binary');
}

function isCodePage(label: string): boolean {
  try {
    return !new TextDecoder(label).encoding.startsWith('utf-');
  } catch {
    return false;
  }
}

/** Text in a code page rarely forms sound UTF-8 by chance, so such a file was pieced together, or cut off. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function brokenAt(text: string, offset: number, encoding: string): FileProblem {
  const { line } = positionAt(findLineStarts(text), offset);
  return new FileProblem('broken_encoding', { line, detail: encoding });
}
