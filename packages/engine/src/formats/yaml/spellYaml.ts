import { lineEndOf } from '../write/applySplices.ts';
import { createEscaper, type Escaper } from '../write/createEscaper.ts';
import { fillLines } from '../write/fillLines.ts';
import { quoteString } from '../write/quoteString.ts';
import { type Draft, membersOf, type Page } from '../write/tree/Layout.ts';

export interface YamlStyle {
  lineEnd: string;
  indent: string;
  /** Before the dashes of a list, beyond its key's. */
  listIndent: string;
  /** What most texts are in, or nothing if they are plain. */
  usualQuote: string;
  /** For a text that cannot be plain. */
  neededQuote: string;
  escaper: Escaper;
}

/** What YAML 1.1 or 1.2 reads as something other than text. Loaders of both are in use. */
const NOT_TEXT =
  /^(?:y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?\.(?:inf|nan)|[-+]?[\d.][\d_.,:]*(?:e[-+]?\d+)?|[-+]?0[xob][\da-f_]+|\d{4}-\d\d?-\d\d?(?:[t ].*)?)$/i;
const NOT_PLAIN = /^$|^[\s\-?:,[\]{}#&*!|>'"%@`]|^\.\.\.|[\s:]$|:\s|\s#/;
const FOLD_WIDTH = 80;

export function readYamlStyle({ text, sample, codePage }: Page): YamlStyle {
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const [plain, singles, doubles] = [count(/: +[^\s"'|>&*[{#].*/g), count(/: +'.*/g), count(/: +".*/g)];
  const neededQuote = singles > doubles ? "'" : '"';
  const indent = /^[^\s#].*:[ \t]*(?:&\S+)?[\r\n]+( +)[^\s#-]/m.exec(sample)?.[1] ?? '  ';
  return {
    lineEnd: lineEndOf(/[\r\n]/.test(text) ? text : sample),
    indent,
    listIndent: /^( *)[^\s#-].*:[\r\n]+\1- /m.test(sample) ? '' : indent,
    usualQuote: Math.max(singles, doubles) > plain * 4 ? neededQuote : '',
    neededQuote,
    escaper: createEscaper(sample, codePage),
  };
}

/** A text on one line, in the wanted quotes if they can hold it. */
export function spellInline(text: string, wanted: string, { neededQuote, escaper }: YamlStyle): string {
  const mark = wanted === '' && (NOT_TEXT.test(text) || NOT_PLAIN.test(text)) ? neededQuote : wanted;
  if (mark === '"' || escaper.escape(text) !== text) return quoteString(text, '"', escaper);
  return mark === '' ? text : `'${text.replaceAll("'", "''")}'`;
}

export interface Previous {
  /** The first character of the value that is replaced. */
  mark: string;
  /** A block scalar would take in what follows it. */
  isCrowded: boolean;
}

/** All that follows the colon of a key at that margin, without the last line's end. */
export function spellAfterColon(
  value: unknown,
  margin: string,
  style: YamlStyle,
  previous?: Previous,
): string {
  const { lineEnd, indent } = style;
  if (typeof value === 'string') {
    const { mark = '', isCrowded = false } = previous ?? {};
    const quote = /["']/.test(mark) ? mark : previous && mark !== '' ? '' : style.usualQuote;
    const wantsBlock = /[|>]/.test(mark) || (value.trimEnd().includes('\n') && quote !== '"');
    const block =
      wantsBlock && !isCrowded ? spellBlock(value, margin + indent, mark === '>', style) : undefined;
    return ` ${block ?? spellInline(value, quote, style)}`;
  }
  const members = membersOf(value);
  if (members) return members.length === 0 ? ' {}' : lineEnd + spellMembers(members, margin + indent, style);
  if (!Array.isArray(value)) return ` ${JSON.stringify(value)}`;
  if (value.length === 0) return ' []';
  const dash = `${lineEnd}${margin}${style.listIndent}-`;
  // An object or a list starts on the line of its dash.
  const itemStyle = { ...style, indent: '  ', listIndent: '  ' };
  return value
    .map(
      (item) =>
        `${dash} ${spellAfterColon(item, margin + style.listIndent, itemStyle).replace(/^[ \r\n]+/, '')}`,
    )
    .join('');
}

export function spellMembers(members: Iterable<[string, Draft]>, margin: string, style: YamlStyle): string {
  return Array.from(members, ([name, { value, comment }]) => {
    const notes = comment
      ? comment.split(/\r\n?|\n/).map((line) => `# ${style.escaper.escape(line)}`.trimEnd())
      : [];
    const key = spellInline(name, '', style);
    // A key without a question mark may have 1024 characters.
    const head = key.length > 1000 ? [`? ${key}`, ':'] : [`${key}:`];
    const lines = [...notes, ...head].map((line) => margin + line);
    return lines.join(style.lineEnd) + spellAfterColon(value, margin, style);
  }).join(style.lineEnd);
}

function spellBlock(text: string, margin: string, wasFolded: boolean, style: YamlStyle): string | undefined {
  const body = text.replace(/\n$/, '');
  let lines = body.split('\n');
  if (/^\s|^$|\s$|[ \t]\n/.test(body) || lines.some((line) => style.escaper.escape(line) !== line))
    return undefined;
  const folds = wasFolded && lines.length === 1;
  if (folds) lines = fillLines(body.split(/(?<=\S) (?=\S)/), ' ', FOLD_WIDTH - margin.length);
  const header = (folds ? '>' : '|') + (body === text ? '-' : '');
  return [header, ...lines.map((line) => line && margin + line)].join(style.lineEnd);
}
