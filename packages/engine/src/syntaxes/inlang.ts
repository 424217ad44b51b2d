import { excerpt, quote } from '../text/phrasing.ts';
import { judgeVariants } from './judgeVariants.ts';
import { nestTags, type Token } from './nestTags.ts';
import type { Choice, MessageNode, ParseResult, Syntax } from './Syntax.ts';

/** A message with variants is a structure in its file. As a text, it is this mark and that structure as JSON. */
export const VARIANTS_MARK = '\u2063';

interface Local {
  input: string;
  type: Choice['type'];
}

interface Variant {
  /** The value that each selector must have. */
  conditions: Map<string, string>;
  nodes: MessageNode[];
}

const TOKEN = /\\([{}\\])|\{((?:\|(?:\\.|[^|\\])*\||[^|}])*)\}/gs;
const OPTION = String.raw`\s+(?:@[^\s=/@]+|@?[^\s=/@]+\s*=\s*(?:\|(?:\\.|[^|\\])*\||[^\s=/@|][^\s=/@]*))`;
const MARKUP = new RegExp(String.raw`^([#/])\s*([^\s=/@]+)((?:${OPTION})*)\s*(/?)\s*$`, 's');
const LOCAL = /^local (\w+) = (\w+): (\w+)(.*)/;
const MAX_SELECTORS = 20;

class Invalid extends Error {}

/** The message format of inlang: `{name}`, `{#b}…{/b}`, backslash escapes and variants. */
export function createInlangSyntax(): Syntax {
  return {
    spec: { id: 'inlang' },
    judgeChoice: judgeVariants,
    spell: (argument) => `{${argument}}`,
    parse(text): ParseResult {
      try {
        if (text.startsWith(`${VARIANTS_MARK}{`)) return parseVariants(JSON.parse(text.slice(1)));
        return /[{\\]/.test(text) ? parsePattern(text, new Map()) : [text];
      } catch (error) {
        return {
          about: 'syntax',
          reason: error instanceof Invalid ? error.message : 'its variants are malformed',
        };
      }
    },
  };
}

function parsePattern(text: string, locals: ReadonlyMap<string, Local>): MessageNode[] {
  const argument = (name: string): Token => ({ kind: 'argument', name: locals.get(name)?.input ?? name });
  const tokens: Token[] = [];
  let end = 0;
  for (const { 0: whole, 1: escaped, 2: body = '', index } of text.matchAll(TOKEN)) {
    if (index > end) tokens.push(text.slice(end, index));
    end = index + whole.length;
    if (escaped || !/^[#/]/.test(body)) {
      tokens.push(escaped ?? argument(body));
      continue;
    }
    const [, sign, name, options = '', slash] = MARKUP.exec(body) ?? [];
    if (!name || (slash && sign === '/')) throw new Invalid(`markup is malformed at ${excerpt(whole)}`);
    tokens.push(
      slash
        ? { kind: 'tag', name, children: [] }
        : { kind: sign === '#' ? 'open' : 'close', name, text: whole },
    );
    for (const [, variable = ''] of options.matchAll(/=\s*\$(\w+)/g)) tokens.push(argument(variable));
  }
  if (end < text.length) tokens.push(text.slice(end));
  return nestTags(tokens);
}

/** What each declared name stands for. */
export function readLocals(declarations: readonly string[]): Map<string, Local> {
  const locals = new Map<string, Local>();
  for (const declaration of declarations.filter((it) => !it.startsWith('input'))) {
    const [, name, input = '', fn, options = ''] = LOCAL.exec(declaration) ?? [];
    if (!name) throw new Invalid(`the declaration ${quote(declaration)} is malformed`);
    const plural = /type\s*=\s*ordinal/.test(options) ? 'ordinal' : 'cardinal';
    locals.set(name, { input: locals.get(input)?.input ?? input, type: fn === 'plural' ? plural : 'select' });
  }
  return locals;
}

function parseVariants({
  declarations = [],
  match,
}: {
  declarations?: string[];
  match?: object;
}): MessageNode[] {
  const locals = readLocals(declarations);
  const variants = Object.entries(match ?? {}).map(([key, pattern]): Variant => {
    const pairs = key.split(',').map((part) => part.split('=').map((side) => side.trim()));
    const conditions = pairs.flatMap(([name, value]) => (name && value ? [[name, value] as const] : []));
    return { conditions: new Map(conditions), nodes: parsePattern(String(pattern), locals) };
  });
  const selectors = [...new Set(variants.flatMap(({ conditions }) => [...conditions.keys()]))];
  if (variants.length === 0) throw new Invalid('it has no variant under "match"');
  // A lone variant is shown whatever its conditions.
  return nestChoices(variants, variants.length > 1 ? selectors.slice(0, MAX_SELECTORS) : [], locals, false);
}

/** One choice per selector. Where a catch-all further out covers what a choice lacks, it gets one too. */
function nestChoices(
  variants: readonly Variant[],
  [selector, ...rest]: readonly string[],
  locals: ReadonlyMap<string, Local>,
  isCovered: boolean,
): MessageNode[] {
  if (selector === undefined) return variants[0]?.nodes ?? [];
  const groups = new Map<string, Variant[]>();
  for (const variant of variants) {
    const value = variant.conditions.get(selector) ?? '*';
    groups.set(value, [...(groups.get(value) ?? []), variant]);
  }
  const branches = new Map<string, MessageNode[]>(isCovered ? [['*', []]] : []);
  for (const [value, group] of groups) {
    branches.set(value, nestChoices(group, rest, locals, isCovered || (value !== '*' && groups.has('*'))));
  }
  const { input = selector, type = 'select' } = locals.get(selector) ?? {};
  return [{ kind: 'choice', name: input, type, branches }];
}
