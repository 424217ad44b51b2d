import { placeholderStyleOf } from '../syntaxes/placeholderStyleOf.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import type { SyntaxSpec } from '../syntaxes/SyntaxSpec.ts';
import { escapeRegExp } from '../text/escapeRegExp.ts';
import { scanIcu } from './scanIcu.ts';
import { mergeSpans, type Span } from './Span.ts';

export type Highlighter = (text: string) => Span[];

const TAG = String.raw`</?[A-Za-z\d_][\w.-]*(?:\s[^<>]*)?/?>`;
const GETTEXT_FORM = String.raw`(?<structure>(?<=^|\n)msgstr\[[a-z]+\] )`;

/**
 * A parser rejects a half-typed text as a whole, and its tree has no positions. So each stretch that looks like
 * markup is found first, and the parser then says what it is.
 */
export function createHighlighter(syntax: Syntax): Highlighter {
  const { spec } = syntax;
  if (spec.id === 'icu' || spec.id === 'lingui' || spec.id === 'gen-l10n')
    return (text) => mergeSpans(scanIcu(text, spec));
  if (spec.id === 'transloco' && spec.usesIcu) return (text) => mergeSpans(scanIcu(text, spec));

  const pattern = candidatesOf(spec);
  return (text) => {
    const spans: Span[] = [];
    let end = 0;
    let position = 0;
    for (const { 0: whole, index, groups } of text.matchAll(pattern)) {
      const span: Span = groups?.structure ? { kind: 'structure', text: whole } : classify(whole, syntax);
      if (span.kind === 'structure') position = 0;
      // Taken alone, each placeholder without a name is the first.
      if (spec.id === 'placeholders' && span.kind === 'placeholder' && !groups?.name)
        span.name = String(++position);
      spans.push({ kind: 'text', text: text.slice(end, index) }, span);
      end = index + whole.length;
    }
    return mergeSpans([...spans, { kind: 'text', text: text.slice(end) }]);
  };
}

function classify(text: string, { parse }: Syntax): Span {
  const nodes = parse(text);
  const [node = ''] = Array.isArray(nodes) ? nodes : [];
  if (typeof node === 'string') return { kind: 'text', text };
  if (node.kind === 'argument') return { kind: 'placeholder', text, name: node.name };
  return { kind: node.kind === 'reference' ? 'reference' : 'tag', text };
}

/** The innermost pair, so that an opening mark just typed does not swallow the next placeholder. */
function enclosed(prefix: string, suffix: string): string {
  const open = escapeRegExp(prefix);
  return `${open}(?:(?!${open}).)+?${escapeRegExp(suffix)}`;
}

function candidatesOf(spec: Exclude<SyntaxSpec, { id: 'icu' | 'lingui' | 'gen-l10n' }>): RegExp {
  switch (spec.id) {
    case 'i18next': {
      const { prefix = '{{', suffix = '}}', nestingPrefix = '$t(', nestingSuffix = ')' } = spec;
      const reference = String.raw`${escapeRegExp(nestingPrefix)}(?:[^()]|\([^()]*\))+?${escapeRegExp(nestingSuffix)}`;
      return new RegExp(`${enclosed(prefix, suffix)}|${reference}|${TAG}`, 'g');
    }
    case 'ngx-translate':
    case 'transloco': {
      const { prefix = '{{', suffix = '}}' } = spec.id === 'transloco' ? spec : {};
      return new RegExp(String.raw`(?!\{\{\{)${enclosed(prefix, suffix)}|${TAG}`, 'g');
    }
    case 'vue-i18n': {
      const link = String.raw`@(?:\.[a-zA-Z]+)?:(?:\{[^{}]*\}|\([^()\s]*\)|${spec.isLegacy ? String.raw`[\w\-./]+` : String.raw`[^\s{%@|()]+`})`;
      const literal = spec.isLegacy ? '' : String.raw`|\{\s*'(?:\\.|[^'\\])*'\s*\}|\\[{}@|\\]`;
      const name = spec.isLegacy ? String.raw`%?\{\w+\}` : String.raw`\{[^{}|]*\}`;
      return new RegExp(String.raw`(?<structure>\|${literal})|${name}|${link}|${TAG}`, 'g');
    }
    case 'inlang':
      return /(?<structure>\\[{}\\])|\{(?:\|(?:\\.|[^|\\])*\||[^|{}])*\}/gs;
    case 'placeholders': {
      const style = spec.style && placeholderStyleOf(spec.style, spec).pattern;
      return new RegExp([GETTEXT_FORM, TAG, ...(style ? [style.source] : [])].join('|'), style?.flags ?? 'g');
    }
  }
}
