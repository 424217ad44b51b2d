import { excerpt } from '../../text/phrasing.ts';
import { unescapeString } from './unescapeString.ts';

/** One entry of a PO file. The header is the one whose id is empty. */
export interface Item {
  context: string | undefined;
  id: string;
  pluralId: string | undefined;
  /** One, or one per plural form. */
  translations: string[];
  /** The `#.` comments, which extractors write. */
  comments: string[];
  flags: string[];
  /** Of `msgid`. */
  offset: number;
  /** Where its comments, its keywords and its translations begin, and where the last of those ends. */
  span: { start: number; keywords: number; translations: number; end: number };
}

export interface PoError {
  message: string;
  offset: number;
}

export interface ReadOptions {
  /** Takes a quote inside a string for text, as some readers do. */
  allowsBareQuotes: boolean;
}

interface Field {
  keyword: string;
  text: string;
  offset: number;
  end: number;
}

const KEYWORD = /^(?:msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)(?=[\s"]|$)/;

/** Obsolete entries (`#~`) are comments, and are left out with the comments above them. */
export function readItems(text: string, options: ReadOptions): Item[] | PoError {
  const items: Item[] = [];
  let fields: Field[] = [];
  let notes: string[] = [];
  let start = 0;

  function finishItem(): PoError | undefined {
    const item = toItem(fields, notes, start);
    [fields, notes] = [[], []];
    if ('message' in item) return item;
    items.push(item);
    return undefined;
  }

  for (const { 0: content, index: offset } of text.matchAll(/\S[^\r\n]*/g)) {
    const line = content.trimEnd();
    const keyword = KEYWORD.exec(line)?.[0] ?? '';
    const startsItem = line.startsWith('#') || keyword === 'msgctxt' || keyword === 'msgid';
    const error = startsItem && fields.at(-1)?.keyword.startsWith('msgstr') ? finishItem() : undefined;
    if (error) return error;

    if (fields.length === 0 && notes.length === 0) start = offset;
    if (line.startsWith('#')) {
      if (line.startsWith('#~') && fields.length === 0) notes = [];
      else notes.push(line);
      continue;
    }
    if (keyword) fields.push({ keyword, text: '', offset, end: offset });
    const field = fields.at(-1);
    if (!field || (!keyword && !line.startsWith('"'))) {
      return { message: `${excerpt(line)} is no comment, keyword or quoted string of an entry`, offset };
    }
    const literal = line.slice(keyword.length).trimStart();
    const value = readString(literal, offset + line.length - literal.length, options);
    if (typeof value !== 'string') return value;
    field.text += value;
    field.end = offset + content.length;
  }
  return (fields.length > 0 ? finishItem() : undefined) ?? items;
}

/** The header's `nplurals`. */
export function declaredFormsOf(items: readonly Item[]): number | undefined {
  const header = items.find(({ id, context }) => id === '' && !context);
  return Number(/nplurals\s*=\s*(\d+)/.exec(header?.translations[0] ?? '')?.[1]) || undefined;
}

function readString(literal: string, offset: number, options: ReadOptions): string | PoError {
  if (!literal.startsWith('"')) return { message: 'the text must be in double quotes', offset };
  const quotes = Array.from(literal.matchAll(/\\.|"/gs)).filter(([match]) => match === '"');
  const closing = (options.allowsBareQuotes && quotes.length > 1 ? quotes.at(-1) : quotes[1])?.index;
  if (closing === undefined) return { message: 'a string lacks its closing quote', offset };
  const rest = literal.slice(closing + 1).trimStart();
  if (rest !== '' && !rest.startsWith('#')) {
    return { message: 'a quote inside a string needs a backslash before it', offset: offset + closing };
  }
  return unescapeString(literal.slice(1, closing));
}

function toItem(fields: readonly Field[], notes: readonly string[], start: number): Item | PoError {
  let next = 0;
  const take = (keyword: string): Field | undefined =>
    fields[next]?.keyword === keyword ? fields[next++] : undefined;
  const expected = (keyword: string): PoError => {
    const found = fields[next];
    return found
      ? { message: `${keyword} is expected in place of this ${found.keyword}`, offset: found.offset }
      : { message: `the entry ends without its ${keyword}`, offset: fields[0]?.offset ?? 0 };
  };

  const context = take('msgctxt');
  const id = take('msgid');
  if (!id) return expected('msgid');
  const pluralId = take('msgid_plural');
  const span = {
    start,
    keywords: (context ?? id).offset,
    translations: fields[next]?.offset ?? 0,
    end: fields.at(-1)?.end ?? 0,
  };
  const translations: string[] = [];
  do {
    const keyword = pluralId ? `msgstr[${translations.length}]` : 'msgstr';
    const translation = take(keyword);
    if (!translation) return expected(keyword);
    translations.push(translation.text);
    if (!pluralId && next < fields.length) return expected('msgid');
  } while (next < fields.length);

  const notesWith = (mark: string): string[] =>
    notes.filter((note) => note.startsWith(mark)).map((note) => note.slice(mark.length).trim());
  return {
    context: context?.text,
    id: id.text,
    pluralId: pluralId?.text,
    translations,
    comments: notesWith('#.'),
    flags: notesWith('#,').flatMap((line) => line.split(/\s*,\s*/)),
    offset: id.offset,
    span,
  };
}
