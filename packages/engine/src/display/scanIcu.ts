import type { SpecOf } from '../syntaxes/SyntaxSpec.ts';
import { escapeRegExp } from '../text/escapeRegExp.ts';
import type { Span } from './Span.ts';

export type IcuSpec = SpecOf<'icu' | 'lingui' | 'gen-l10n' | 'transloco'>;

// Sticky patterns, each tried at one place.
const PLAIN = /[\p{L}\p{N} ]+|[^]/uy;
const CHOICE = /\{\s*([^\s{},]+)\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset:\s*\d+)?/y;
const ARGUMENT = /\{\s*([^\s{},'#<>]+)\s*(?:,[^{}]*)?\}/y;
const SELECTOR = /\s*[^\s{}]+\s*\{/y;
const CHOICE_END = /\s*\}/y;
const TAG = /<\/?[A-Za-z\d_][\w.-]*\s*\/?>/y;

/** What the flavour prints as it is, though it may hold braces. */
function quotedIn(spec: IcuSpec, isCounted: boolean): RegExp | undefined {
  if (spec.id === 'gen-l10n') return spec.usesEscaping ? /'[^']*'/y : undefined;
  if (spec.id === 'lingui') return isCounted ? /''|'[{}#](?:[^']|'')*'(?!')/y : /''|'[{}](?:[^']|'')*'(?!')/y;
  if (spec.id === 'icu' && spec.hasLegacyEscapes) return /\\[{}]/y;
  return isCounted ? /''|'[{}<>#](?:[^']|'')*'?/y : /''|'[{}<>](?:[^']|'')*'?/y;
}

/** Splits a message in any flavour of ICU. What is malformed is text, and the rest is still recognised. */
export function scanIcu(text: string, spec: IcuSpec): Span[] {
  const spans: Span[] = [];
  /** The choices around this place. `count` is what `#` stands for in their branches. */
  const open: { count: string | undefined; quotesSign: boolean; isInBranch: boolean }[] = [];
  const hasTags = spec.id === 'lingui' || (spec.id === 'icu' && spec.tags);
  const interpolation =
    spec.id === 'transloco'
      ? new RegExp(String.raw`${escapeRegExp(spec.prefix)}\s*([\w.-]+)\s*${escapeRegExp(spec.suffix)}`, 'y')
      : undefined;
  let at = 0;

  function take(pattern: RegExp | undefined, kind: Span['kind']): RegExpExecArray | null {
    if (!pattern) return null;
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return null;
    const [whole, name = ''] = match;
    spans.push(kind === 'placeholder' ? { kind, text: whole, name } : { kind, text: whole });
    at += whole.length;
    return match;
  }

  function opensArgument(): boolean {
    if (text[at] !== '{') return false;
    if (spec.id !== 'gen-l10n' || !spec.relaxedNames) return true;
    return spec.relaxedNames.includes(/^\s*(\w*)/.exec(text.slice(at + 1, at + 200))?.[1] ?? '');
  }

  function takeArgument(): boolean {
    const [, name, type] = take(CHOICE, 'structure') ?? [];
    if (name === undefined) return take(ARGUMENT, 'placeholder') !== null;
    const count = type === 'select' || spec.id === 'gen-l10n' ? undefined : name;
    // Lingui prints a `#` in a select as it is, and still takes quotes off it if a plural is around.
    const quotesSign = count !== undefined || (spec.id === 'lingui' && open.at(-1)?.quotesSign === true);
    open.push({ count, quotesSign, isInBranch: false });
    return true;
  }

  while (at < text.length) {
    const choice = open.at(-1);
    if (choice && !choice.isInBranch) {
      if (take(CHOICE_END, 'structure')) open.pop();
      else if (take(SELECTOR, 'structure')) choice.isInBranch = true;
      else take(/\s+|[^\s{}]+|[^]/y, 'text');
    } else if (choice && take(/\}/y, 'structure')) {
      choice.isInBranch = false;
    } else if (choice?.count !== undefined && text[at] === '#') {
      spans.push({ kind: 'placeholder', text: '#', name: choice.count });
      at++;
    } else if (
      !take(interpolation, 'placeholder') &&
      !take(quotedIn(spec, choice?.quotesSign ?? false), 'text') &&
      !(opensArgument() && takeArgument()) &&
      !(hasTags && take(TAG, 'tag'))
    ) {
      take(PLAIN, 'text');
    }
  }
  return spans;
}
