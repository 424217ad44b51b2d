export interface DecodedText {
  /** Without a byte-order mark. */
  text: string;
  /** `declared` is a code page that the file names itself. */
  encoding: 'UTF-8' | 'UTF-16' | 'UTF-32' | 'legacy' | 'declared';
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

export function decodeText(bytes: Uint8Array): DecodedText {
  const [first, second, third, fourth] = bytes;
  const startsLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const startsBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined);

  if (startsLittleEndian && third === 0 && fourth === 0) return decodeUtf32(bytes, 'little');
  if (first === 0 && second === 0) return decodeUtf32(bytes, 'big');
  if (startsLittleEndian || startsBigEndian) {
    const decoder = new TextDecoder(startsLittleEndian ? 'utf-16le' : 'utf-16be');
    return { text: decoder.decode(bytes), encoding: 'UTF-16' };
  }
  try {
    return { text: strictUtf8.decode(bytes), encoding: 'UTF-8' };
  } catch {
    // The bytes do not say which code page they are in. Decoding as the app does shows what its users see.
    return { text: new TextDecoder().decode(bytes), encoding: 'legacy' };
  }
}

function decodeUtf32(bytes: Uint8Array, order: 'little' | 'big'): DecodedText {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, order === 'little');
    text += codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\uFFFD';
  }
  return { text: text.replace(/^\uFEFF/, ''), encoding: 'UTF-32' };
}
