import { checked, type EditableText } from './openText.ts';

/** A file in a code page of one or two bytes a character. Undefined if the name is unknown or the bytes do not fit. */
export function openCodePage(bytes: Uint8Array, name: string): EditableText | undefined {
  let text: string;
  try {
    const decoder = new TextDecoder(name, { fatal: true });
    if (decoder.encoding.startsWith('utf-')) return undefined;
    text = decoder.decode(bytes);
  } catch {
    return undefined;
  }
  const table = invert(name);
  const encode = (content: string): Uint8Array =>
    Uint8Array.from(Array.from(content).flatMap((character) => table.get(character) ?? []));
  // Decoders read these names as the larger code pages of Windows, but gettext does not.
  const isBeyond = ([first = 0]: number[]): boolean =>
    first >= 0x80 && (/ascii/i.test(name) || (/^(?:iso|latin)/i.test(name) && first < 0xa0));
  const holds = (character: string): boolean => table.has(character) && !isBeyond(table.get(character) ?? []);
  return checked({ text, encode, codePage: { name, holds } }, bytes);
}

/** The platform only decodes. */
function invert(name: string): Map<string, number[]> {
  const decoder = new TextDecoder(name);
  const table = new Map<string, number[]>();
  function learn(...sequence: number[]): boolean {
    const character = decoder.decode(Uint8Array.from(sequence));
    const isCharacter = character.length === 1 && character !== '\uFFFD';
    if (isCharacter && !table.has(character)) table.set(character, sequence);
    return isCharacter;
  }
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
  for (const lead of leads) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return table;
}
