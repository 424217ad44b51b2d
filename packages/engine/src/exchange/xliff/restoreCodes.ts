import { escapeRegExp } from '../../text/escapeRegExp.ts';

/**
 * Learns what stand-ins stand for from the project's own source text: `Hi {x1}!` beside `Hi {name}!`.
 * Returns the translation with those codes, or nothing if the two sources do not line up in exactly one way.
 */
export function restoreCodes(
  text: string,
  { source, standIns }: { source: string; standIns: readonly string[] },
  storedSource: string,
): string | undefined {
  if (source === storedSource) return text;
  const standIn = new RegExp(`(${standIns.map(escapeRegExp).join('|')})`, 'g');
  const [first = '', ...rest] = source.split(standIn);
  if (!storedSource.startsWith(first)) return undefined;

  const codes = new Map<string, string>();
  let at = first.length;
  for (let part = 0; part < rest.length; part += 2) {
    const [name = '', words = ''] = rest.slice(part, part + 2);
    const code = codeAt(storedSource, at);
    if (!code || (codes.get(name) ?? code) !== code || !storedSource.startsWith(words, at + code.length))
      return undefined;
    codes.set(name, code);
    at += code.length + words.length;
  }
  if (at < storedSource.length || text.match(standIn)?.some((name) => !codes.has(name))) return undefined;
  return text.replace(standIn, (name) => codes.get(name) ?? name);
}

/** What a CAT tool protects: a tag, an argument in braces or after a percent sign, or a line break. */
const CODE =
  /<[^<>]+>|\{\{[^{}]+\}\}|[%$#]?\{[^{}]*\}|%(?:\(\w+\)|\d+\$)?[\d.]*l{0,2}[a-z@]|\$t\([^()]+\)|\r?\n/y;

function codeAt(text: string, offset: number): string | undefined {
  CODE.lastIndex = offset;
  return CODE.exec(text)?.[0];
}
