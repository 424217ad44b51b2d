import {
  type CompileError,
  CompileErrorCodes,
  createParser,
  type MessageNode as CompilerMessage,
} from '@intlify/message-compiler';
import { excerpt } from '../text/phrasing.ts';
import { judgeForms } from './judgeForms.ts';
import { splitHtmlTags } from './splitHtmlTags.ts';
import type { MessageNode, ParseResult, Syntax, SyntaxProblem } from './Syntax.ts';
import type { SpecOf } from './SyntaxSpec.ts';

/** The compiler's node types, whose enum has no values at run time. */
type Item =
  | { type: 3 | 9; value: string }
  | { type: 4; key: string }
  | { type: 5; index: number }
  | { type: 7; value: string }
  | { type: 6; key: Item };

/** Stands for the key of a link that an argument names. */
export const ANY_LINK = '{*}';

const SPECIAL = /[{}@|<\\]/;
const LEGACY_TOKEN = /%?\{(\w+)\}|@(?:\.[a-zA-Z]+)?:(?:([\w\-|./]+)|\(([\w\-:|./]+)\))/g;
const LINK_ERRORS = new Set<number>([
  CompileErrorCodes.INVALID_LINKED_FORMAT,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_KEY,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_MODIFIER,
]);
const REASONS = new Map<number, string>([
  [CompileErrorCodes.EMPTY_PLACEHOLDER, 'a placeholder has no name'],
  [CompileErrorCodes.INVALID_TOKEN_IN_PLACEHOLDER, 'a placeholder has a character that no name may have'],
  [
    CompileErrorCodes.MUST_HAVE_MESSAGES_IN_PLURAL,
    `a plural form is empty (write {'|'} for the sign itself)`,
  ],
  [CompileErrorCodes.NOT_ALLOW_NEST_PLACEHOLDER, 'braces are nested'],
  [CompileErrorCodes.UNBALANCED_CLOSING_BRACE, 'a closing brace has no opening one'],
  [CompileErrorCodes.UNTERMINATED_CLOSING_BRACE, 'a brace is not closed'],
  [CompileErrorCodes.UNTERMINATED_SINGLE_QUOTE_IN_PLACEHOLDER, 'a quotation in braces is not closed'],
]);

/**
 * `{name}`, `{0}`, `{'literal'}`, `@.modifier:key`, and plural forms between pipes.
 * The legacy syntax, that of version 8, rejects nothing.
 */
export function createVueI18nSyntax({ isLegacy, ruledLocales }: Omit<SpecOf<'vue-i18n'>, 'id'>): Syntax {
  const parse = isLegacy ? parseLegacy : compile;
  return {
    spec: { id: 'vue-i18n', isLegacy, ruledLocales },
    parse: (text) => (SPECIAL.test(text) ? parse(text) : [text]),
    spell: (argument) => `{${argument}}`,
    referenceMark: '@',
    countNames: ['count', 'n'],
    // Version 8 also lets an app replace the rule on the prototype, which is not read.
    judgeChoice: ({ branches }, locale) =>
      ruledLocales === 'all' || ruledLocales.includes(locale)
        ? undefined
        : judgeForms(branches.size, locale, { isSure: !isLegacy }),
  };
}

function toNodes(item: Item): MessageNode[] {
  if (item.type === 4) return [{ kind: 'argument', name: item.key }];
  if (item.type === 5) return [{ kind: 'argument', name: String(item.index) }];
  if (item.type !== 6) return [item.value];
  if ('value' in item.key) return [{ kind: 'reference', key: item.key.value }];
  return [{ kind: 'reference', key: ANY_LINK }, ...toNodes(item.key)];
}

function compile(text: string): ParseResult {
  try {
    const parser = createParser({
      onError(error) {
        throw error;
      },
    });
    const { body } = parser.parse(text);
    const forms: CompilerMessage[] = 'cases' in body ? body.cases : [body];
    return choiceOf(forms.map(({ items }) => (items as unknown as Item[]).flatMap(toNodes)));
  } catch (error) {
    return describe(error as CompileError, text);
  }
}

function describe({ code, location }: CompileError, text: string): SyntaxProblem {
  const offset = location?.start.offset ?? 0;
  const sign = text.lastIndexOf('@', offset);
  const brace = text.lastIndexOf('{', offset);
  if (LINK_ERRORS.has(code) || (!REASONS.has(code) && sign > brace)) {
    const at = excerpt(text.slice(Math.max(0, sign)));
    return {
      about: 'syntax',
      reason: `@ starts a link to another message (write {'@'} for the sign itself) at ${at}`,
    };
  }
  const reason = REASONS.get(code) ?? 'a placeholder is malformed';
  return { about: 'syntax', reason: `${reason} at ${excerpt(text.slice(Math.max(0, brace)))}` };
}

function parseLegacy(text: string): MessageNode[] {
  return choiceOf(
    text.split('|').map((form) => {
      const nodes: MessageNode[] = [];
      let end = 0;
      for (const { 0: whole, 1: name, 2: bare, 3: bracketed, index } of form.matchAll(LEGACY_TOKEN)) {
        if (index > end) nodes.push(form.slice(end, index));
        nodes.push(name ? { kind: 'argument', name } : { kind: 'reference', key: bare ?? bracketed ?? '' });
        end = index + whole.length;
      }
      return end < form.length ? [...nodes, form.slice(end)] : nodes;
    }),
  );
}

function choiceOf(forms: MessageNode[][]): MessageNode[] {
  if (forms.length === 1) return splitHtmlTags(forms[0] ?? []);
  const branches = new Map(forms.map((form, index) => [String(index), splitHtmlTags(form)]));
  return [{ kind: 'choice', name: '', type: 'cardinal', branches }];
}
