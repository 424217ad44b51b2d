import type { SourceComment } from '../readDirectives.ts';

export interface Token {
  kind: 'name' | 'string' | 'sign';
  /** A string has its content here, with `{…}` for each interpolation. */
  text: string;
  start: number;
}

export interface Tokens {
  /** The file's own, and one list for each interpolation in a string. */
  lists: Token[][];
  comments: SourceComment[];
}

const TOKEN =
  /\s*(?:(\/\/[^\r\n]*)|(\/\*)|(r?(?:'''|"""|'|"))|([A-Za-z_$][\w$]*)|(\d[\w.]*|=>|[=!]=|\?\?|\.{2,3}|\S))/y;
const COMMENT_MARK = /\/\*|\*\//g;
const SIMPLE_INTERPOLATION = /\$[A-Za-z_]\w*/y;
const ESCAPE = /\\(?:(u\{[\da-f]{1,5}\}|u[\da-f]{4}|x[\da-f]{2})|.)/isy;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const toCharacter = (code: string): string =>
  String.fromCodePoint(Number.parseInt(code.replaceAll(/[ux{}]/gi, ''), 16));

/** Dart's tokens. Nothing is refused: an unclosed string ends with its line, and a comment with the file. */
export function tokenize(text: string): Tokens {
  const found: Tokens = { lists: [], comments: [] };
  let at = 0;

  function readCode(isInString: boolean): void {
    const tokens: Token[] = [];
    found.lists.push(tokens);
    let depth = 0;
    for (;;) {
      TOKEN.lastIndex = at;
      const [whole, line, block, quote, name, sign = ''] = TOKEN.exec(text) ?? [];
      at = whole === undefined ? text.length : TOKEN.lastIndex;
      const start = at - (line ?? block ?? quote ?? name ?? sign).length;
      depth += Number(sign === '{') - Number(sign === '}');
      if (whole === undefined || (isInString && depth < 0)) return;
      if (line) found.comments.push({ value: line.replace(/^\/+/, ''), start, end: at });
      else if (block) skipComment(start);
      else if (quote) tokens.push({ kind: 'string', text: readString(quote), start });
      else tokens.push({ kind: name ? 'name' : 'sign', text: name ?? sign, start });
    }
  }

  /** Block comments nest. */
  function skipComment(start: number): void {
    for (let depth = 1; depth > 0;) {
      COMMENT_MARK.lastIndex = at;
      const [mark] = COMMENT_MARK.exec(text) ?? [];
      at = mark ? COMMENT_MARK.lastIndex : text.length;
      depth = mark ? depth + (mark === '/*' ? 1 : -1) : 0;
    }
    found.comments.push({ value: text.slice(start + 2, at - 2), start, end: at });
  }

  function readString(opening: string): string {
    const isRaw = opening.startsWith('r');
    const quote = opening.slice(Number(isRaw));
    let content = '';
    while (at < text.length && !text.startsWith(quote, at) && (quote.length === 3 || text[at] !== '\n')) {
      SIMPLE_INTERPOLATION.lastIndex = at;
      if (!isRaw && text.startsWith('${', at)) {
        at += 2;
        readCode(true);
        content += '{…}';
      } else if (!isRaw && SIMPLE_INTERPOLATION.test(text)) {
        at = SIMPLE_INTERPOLATION.lastIndex;
        content += '{…}';
      } else if (!isRaw && text[at] === '\\') {
        ESCAPE.lastIndex = at;
        const [escape = '\\', code] = ESCAPE.exec(text) ?? [];
        content += code ? toCharacter(code) : (ESCAPES[escape.slice(1)] ?? escape.slice(1));
        at += escape.length;
      } else content += text.charAt(at++);
    }
    at += quote.length;
    return content;
  }

  readCode(false);
  return found;
}
