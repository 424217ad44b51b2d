import type { Escaper } from './createEscaper.ts';

const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal as JSON, JavaScript and YAML's double quotes all read it. */
export function quoteString(text: string, mark: string, { escape, escapesSlashes }: Escaper): string {
  const escaped = escape(text.replaceAll(/[\\\n\r\t]/g, (it) => SHORT_ESCAPES[it] ?? it));
  let body = escaped.replaceAll(mark, `\\${mark}`);
  if (mark === '`') body = body.replaceAll('${', '\\${');
  return mark + (escapesSlashes ? body.replaceAll('/', '\\/') : body) + mark;
}
