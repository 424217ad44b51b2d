import { escapeRegExp } from '../text/escapeRegExp.ts';
import { quote } from '../text/phrasing.ts';
import { VOID_TAGS } from './htmlTags.ts';
import { nestTags, type Token } from './nestTags.ts';
import type { ParseResult, Syntax } from './Syntax.ts';
import type { Interpolation } from './SyntaxSpec.ts';

const TAG = String.raw`<(/?)([A-Za-z][\w.-]*|\d+)((?:\s[^<>]*)?/?)>`;
const HALF_BRACED = /\{\{\s*[\p{L}_][\p{L}\w.]*\}?|(?<!\{)\{[\p{L}_][\p{L}\w.]*\}\}/u;

/** `{{name, format}}`, `$t(key)`, and the tags that `<Trans>` reads. */
export function createI18nextSyntax(interpolation: Interpolation): Syntax {
  const {
    prefix = '{{',
    suffix = '}}',
    formatSeparator = ',',
    unescapePrefix = '-',
    nestingPrefix = '$t(',
    nestingSuffix = ')',
  } = interpolation;
  const argument = `${escapeRegExp(prefix)}(.+?)${escapeRegExp(suffix)}`;
  const reference = String.raw`${escapeRegExp(nestingPrefix)}((?:[^()]|\([^()]*\))+?)${escapeRegExp(nestingSuffix)}`;
  const anyToken = new RegExp(`${argument}|${reference}|${TAG}`, 'g');
  const anyArgument = new RegExp(argument, 'g');

  function toArgument(body: string): Token {
    const bare = body.startsWith(unescapePrefix) ? body.slice(unescapePrefix.length) : body;
    const end = bare.indexOf(formatSeparator);
    if (end === -1) return { kind: 'argument', name: bare.trim() };
    const format = bare.slice(end + formatSeparator.length).trim();
    return { kind: 'argument', name: bare.slice(0, end).trim(), format };
  }

  function parse(text: string): ParseResult {
    const isPlain = !text.includes(prefix) && !text.includes(suffix) && !text.includes('<');
    if (isPlain && !text.includes(nestingPrefix)) return [text];

    const tokens: Token[] = [];
    let end = 0;
    for (const match of text.matchAll(anyToken)) {
      const [whole, body, target, slash, name = '', attributes = ''] = match;
      if (match.index > end) tokens.push(text.slice(end, match.index));
      end = match.index + whole.length;

      if (body !== undefined) {
        // In "{{a} and {{b}}" the runtime takes all up to the last braces for one name.
        tokens.push(body.includes(prefix) ? prefix + body : toArgument(body));
        continue;
      }
      if (target !== undefined) {
        const key = target.replace(/,.*/s, '').trim();
        tokens.push(
          target.includes(',') ? { kind: 'reference', key, hasValues: true } : { kind: 'reference', key },
        );
      } else if (attributes.endsWith('/') || VOID_TAGS.has(name)) {
        tokens.push({ kind: 'tag', name, children: [] });
      } else {
        tokens.push({ kind: slash ? 'close' : 'open', name, text: whole });
      }
      // The runtime also fills placeholders inside attributes and references.
      for (const [, inner = ''] of whole.matchAll(anyArgument)) tokens.push(toArgument(inner));
    }
    if (end < text.length) tokens.push(text.slice(end));

    for (const token of prefix === '{{' ? tokens : []) {
      const broken = typeof token === 'string' && HALF_BRACED.exec(token);
      if (broken) return { about: 'syntax', reason: `the braces of ${quote(broken[0])} are unbalanced` };
    }
    return nestTags(tokens);
  }

  const marks = [prefix, suffix, nestingPrefix, '<'].map((mark) => /[!-/:-@[-`{-~]/.exec(mark)?.[0]);
  parse.marks = marks.every(Boolean) ? marks.join('') : undefined;
  return {
    spec: { id: 'i18next', ...interpolation },
    parse,
    spell: (name) => prefix + name + suffix,
    referenceMark: nestingPrefix,
  };
}
