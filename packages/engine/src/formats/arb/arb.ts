import { languageOf } from '../../locales/localeNames.ts';
import { quote } from '../../text/phrasing.ts';
import type { Entry, FileOrigin, Format, ParsedFile } from '../Format.ts';
import { json } from '../json/json.ts';

interface Metadata {
  description?: unknown;
  placeholders?: unknown;
}

/** Flutter's Application Resource Bundle: flat JSON, in which a key that starts with @ describes another. */
export const arb: Format = { parse, locate: json.locate };

function parse(text: string, origin?: FileOrigin): ParsedFile {
  if (text.trim() === '') return { entries: [], duplicates: [] };
  const parsed = json.parse(text);
  if (parsed.error) return parsed;
  const failure = (message: string, name: string): ParsedFile => ({
    entries: [],
    duplicates: [],
    error: { message, offset: json.locate(text, [[name]])[0] ?? 0 },
  });

  const resources = new Map(Object.entries(JSON.parse(text) as Record<string, unknown>));
  const declared = resources.get('@@locale');
  const locale = typeof declared === 'string' ? declared : undefined;
  if (locale && origin?.locale && languageOf(locale) !== languageOf(origin.locale)) {
    return failure(
      `@@locale says ${quote(locale)}, but the file's name says ${quote(origin.locale)}`,
      '@@locale',
    );
  }

  const parents: string[] = [];
  const entries: Entry[] = [];
  for (const [name, value] of resources) {
    if (name.startsWith('@')) continue;
    if (typeof value !== 'string' && value !== null) {
      return failure(`${quote(name)} must be a string, since ARB has no nesting, lists or numbers`, name);
    }
    const { description, placeholders }: Metadata = resources.get(`@${name}`) ?? {};
    const entry: Entry = { parents, name, value };
    if (typeof description === 'string') entry.comment = description;
    if (typeof placeholders === 'object' && placeholders) entry.declaredArguments = Object.keys(placeholders);
    entries.push(entry);
  }
  return { entries, locale, duplicates: parsed.duplicates.filter(({ path }) => !path[0]?.startsWith('@')) };
}
