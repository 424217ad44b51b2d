import { type DecodedText, decodeText } from '../../text/decodeText.ts';
import type { Entry, Format, KeyPath, ParsedFile } from '../Format.ts';
import { gettextKey } from './gettextKey.ts';
import { declaredFormsOf, type ReadOptions, readItems } from './readItems.ts';

const TOP: KeyPath = [];

/** gettext catalogs. Keys are flat, and a message with plural forms is an array of them. */
export const po: Format = { parse: (text) => parsePo(text, { allowsBareQuotes: false }), locate, decode };

export function parsePo(text: string, options: ReadOptions): ParsedFile {
  const items = readItems(text, options);
  if (!Array.isArray(items)) return { entries: [], duplicates: [], error: items };

  const declaredForms = declaredFormsOf(items);
  const entries = new Map<string, Entry>();
  const duplicates: ParsedFile['duplicates'] = [];
  for (const { id, context, pluralId, translations, comments, flags, offset } of items) {
    const name = gettextKey(id, context);
    if (name === '') continue;
    if (entries.has(name)) duplicates.push({ path: [name], offset });
    const value = pluralId !== undefined && translations.some(Boolean) ? translations : translations[0];
    const gettext = { id, pluralId, comments, flags, declaredForms };
    entries.set(name, { parents: TOP, name, value, gettext });
  }
  return { entries: [...entries.values()], duplicates };
}

function locate(text: string, paths: readonly KeyPath[]): number[] {
  const items = readItems(text, { allowsBareQuotes: true });
  const offsets = new Map(
    Array.isArray(items) ? items.map(({ id, context, offset }) => [gettextKey(id, context), offset]) : [],
  );
  return paths.map(([name = '']) => offsets.get(name) ?? 0);
}

export function charsetOf(text: string): string | undefined {
  return /^\s*(?:msgstr\s*)?"Content-Type:.*charset=([\w-]+)/im.exec(text)?.[1];
}

function decode(bytes: Uint8Array): DecodedText {
  const decoded = decodeText(bytes);
  const charset = charsetOf(decoded.text);
  if (decoded.encoding !== 'legacy' || !charset) return decoded;
  try {
    return { text: new TextDecoder(charset, { fatal: true }).decode(bytes), encoding: 'declared' };
  } catch {
    // The charset is unknown, or the bytes are not in it.
    return decoded;
  }
}
