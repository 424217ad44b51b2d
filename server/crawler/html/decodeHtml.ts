import { isUtf8 } from 'node:buffer';
import { getEncoding } from 'encoding-sniffer/sniffer';

/** As a browser does: by the BOM, else the header, else a meta tag or the XML declaration. */
export function decodeHtml(bytes: Buffer, contentType: string): string {
  const encoding = getEncoding(bytes, {
    transportLayerEncodingLabel: /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1],
    defaultEncoding: isUtf8(bytes) ? 'utf-8' : 'windows-1252',
    // The standard says 1,024, and browsers forgive a tag that comes later.
    maxBytes: 16_384,
  });
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    // Node lacks a few of the standard's encodings, such as x-user-defined.
    return bytes.toString();
  }
}
