import { lineEndOf } from '../applySplices.ts';
import { createEscaper } from '../createEscaper.ts';
import { quoteString } from '../quoteString.ts';
import type { Page } from '../tree/Layout.ts';

export type BraceLanguage = 'json' | 'jsonc' | 'json5' | 'script';

/** How a file writes objects in braces. */
export interface BraceStyle {
  lineEnd: string;
  indent: string;
  colon: string;
  /** The file is one line. */
  isCompact: boolean;
  hasInlineLists: boolean;
  hasTrailingCommas: boolean;
  /** Sticky. It matches one comment. */
  comment: RegExp;
  spellComment?(line: string): string;
  spellKey(name: string): string;
  /** `previous` is the literal that it replaces. */
  spellText(text: string, previous: string): string;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function readBraceStyle({ path, text, sample, codePage }: Page, language: BraceLanguage): BraceStyle {
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const escaper = createEscaper(sample, codePage);
  const isJson = language === 'json' || language === 'jsonc';
  const [singles, doubles] = isJson ? [0, 1] : [count(/:\s*'/g), count(/:\s*"/g)];
  const usual = doubles > singles || (singles === 0 && language === 'json5') ? '"' : "'";
  const quotesKeys = isJson || count(/[{,]\s*["'][A-Za-z_$][\w$]*["'] ?:/g) > count(/[{,]\s*[\w$]+ ?:/g);
  const [trailing, plain] = [count(/,[\r\n]\s*\}/g), count(/["'`}\]][\r\n]\s*\}/g)];
  const isCompact = /:\s*[^\s{]/.test(sample) && !/[\r\n]/.test(sample.trim()) && language !== 'script';

  const isComponent = /\.(?:vue|svelte)$/.test(path);
  function quote(content: string, mark: string): string {
    const quoted = quoteString(content, mark, escaper);
    return isComponent ? quoted.replaceAll(/<(?=\/script)/gi, '<\\') : quoted;
  }

  /** As formatters do, it takes the other quotes where that saves escapes. */
  function markFor(content: string, previous: string): string {
    if (isJson || previous.startsWith('`')) return isJson ? '"' : '`';
    const other = usual === '"' ? "'" : '"';
    const wasForced = previous.startsWith(other) && previous.includes(usual);
    const kept = previous.startsWith(other) && !wasForced ? other : usual;
    const spare = kept === usual ? other : usual;
    return content.includes(kept) && !content.includes(spare) && !previous.includes(`\\${kept}`)
      ? spare
      : kept;
  }

  return {
    lineEnd: lineEndOf(/[\r\n]/.test(text) ? text : sample),
    indent: /\{[ \t]*[\r\n]+([ \t]*)[^\s}]/.exec(sample)?.[1] ?? '  ',
    colon: /[{,]\s*(?:"[^"\\\n]*"|'[^'\\\n]*'|\w+)( ?: ?)["'{]/.exec(sample)?.[1] ?? ': ',
    isCompact,
    hasInlineLists: count(/: ?\[ ?["'\d]/g) > count(/: ?\[[\r\n]/g),
    hasTrailingCommas:
      language !== 'json' && (trailing + plain === 0 ? language === 'script' : trailing > plain),
    comment: /\/\/[^\r\n]*|\/\*[^]*?\*\//y,
    ...(language !== 'json' && { spellComment: (line: string) => `// ${escaper.escape(line)}` }),
    spellKey(name) {
      const quoted = quote(name, markFor(name, ''));
      // Written in any other way, this name sets the object's prototype.
      if (name === '__proto__' && language === 'script') return `[${quoted}]`;
      return !quotesKeys && IDENTIFIER.test(name) ? name : quoted;
    },
    spellText(content, previous) {
      const mark = markFor(content, previous);
      if (mark !== '`' || !/[\r\n]/.test(previous)) return quote(content, mark);
      const lines = content.split('\n').map((line) => quote(line, mark).slice(1, -1));
      return mark + lines.join(lineEndOf(previous)) + mark;
    },
  };
}
