import { parse, type Token as IcuToken } from '@messageformat/parser';
import { excerpt, quote } from '../text/phrasing.ts';
import { limitNesting, NESTS_TOO_DEEPLY } from './limitNesting.ts';
import { nestTags, type Token } from './nestTags.ts';
import type { MessageNode, ParseResult, Syntax, SyntaxProblem } from './Syntax.ts';

const SPECIAL = /[{<]|'['}]/;
const TAG = /<(\/?)([A-Za-z\d_][\w.-]*)(\/?)>|(<\s*\/?\s*\d+\s*\/\s*>|<\s*\/\s*\d+\s*>)/g;
const FORMATS = new Set(['number', 'date', 'time']);

/** ICU as Lingui compiles it, with the tags that its `<Trans>` finds in the formatted text. */
export const linguiSyntax: Syntax = {
  spec: { id: 'lingui' },
  spell: (argument) => `{${argument}}`,
  parse: (text) => (SPECIAL.test(text) ? parseFully(text) : [text]),
  skipsUnknownTags: true,
};

function parseFully(text: string): ParseResult {
  const problems: SyntaxProblem[] = [];
  try {
    const nodes = toNodes(parse(text, { strictPluralKeys: true }), '', problems);
    return problems[0] ?? limitNesting(nodes);
  } catch (error) {
    if (error instanceof RangeError) return NESTS_TOO_DEEPLY;
    return { about: 'syntax', reason: explain(error, text) };
  }
}

function explain(error: unknown, text: string): string {
  const message = error instanceof Error ? error.message : '';
  if (message.startsWith('Unexpected message end')) return `a brace is not closed in ${excerpt(text)}`;
  const form = /case (\S+) is not valid in this locale/.exec(message)?.[1];
  if (form) return `${quote(form)} is no plural form`;
  const [, line = '1', column = '1'] = /line (\d+) col (\d+)/.exec(message) ?? [];
  const offset = text.split('\n', Number(line) - 1).join('\n').length + Number(column);
  return `a placeholder is malformed at ${excerpt(text.slice(Math.max(0, text.lastIndexOf('{', offset))))}`;
}

function toNodes(
  tokens: readonly IcuToken[] | IcuBody,
  count: string,
  problems: SyntaxProblem[],
): MessageNode[] {
  const nodes = nestTags(tokens.flatMap((token) => toTokens(token, count, problems)));
  const stray = findStrayNumber(nodes);
  if (stray) problems.push({ about: 'tag', reason: `${quote(stray)} is malformed or has no partner` });
  return nodes;
}

type IcuBody = Extract<IcuToken, { cases: unknown }>['cases'][number]['tokens'];

function toTokens(token: IcuBody[number], count: string, problems: SyntaxProblem[]): Token[] {
  switch (token.type) {
    case 'content':
      return splitAtTags(token.value);
    case 'octothorpe':
      return [count === '' ? '#' : { kind: 'argument', name: count, format: 'number' }];
    case 'argument':
      return [{ kind: 'argument', name: token.arg }];
    case 'function':
      if (!FORMATS.has(token.key)) {
        problems.push({ about: 'syntax', reason: `${quote(token.key)} is no type of placeholder` });
      }
      return [{ kind: 'argument', name: token.arg, format: token.key }];
    default: {
      const { arg: name, cases, pluralOffset: offset } = token;
      const type = token.type === 'select' ? 'select' : token.type === 'plural' ? 'cardinal' : 'ordinal';
      // Its parser takes a `#` in a select for the count of a plural around it, but its runtime prints the sign.
      const inner = type === 'select' ? '' : name;
      const branches = new Map(cases.map(({ key, tokens }) => [key, toNodes(tokens, inner, problems)]));
      // Lingui compiles it, and then shows nothing. Where "many" takes the large counts, only fractions need "other".
      if (type !== 'select' && !branches.has('other') && !branches.has('many')) {
        problems.push({ about: 'syntax', reason: `the plural of {${name}} has no "other" branch` });
      }
      return [{ kind: 'choice', name, type, branches, ...(offset ? { offset } : {}) }];
    }
  }
}

function splitAtTags(text: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const match of text.matchAll(TAG)) {
    const [whole, closes, name = '', isEmpty, malformed] = match;
    if (match.index > end) tokens.push(text.slice(end, match.index));
    end = match.index + whole.length;
    if (malformed) tokens.push({ kind: 'close', name: malformed, text: whole });
    else if (isEmpty) tokens.push({ kind: 'tag', name, children: [] });
    else tokens.push({ kind: closes ? 'close' : 'open', name, text: whole });
  }
  return end < text.length ? [...tokens, text.slice(end)] : tokens;
}

/** `<name>` may be meant as text, but a numbered tag that is printed is always a fault. */
function findStrayNumber(nodes: readonly MessageNode[]): string | undefined {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.kind === 'stray-tag' && /^[<\s/]*\d+[\s/>]*$/.test(node.text)) return node.text;
    const inner = node.kind === 'tag' ? findStrayNumber(node.children) : undefined;
    if (inner) return inner;
  }
  return undefined;
}
