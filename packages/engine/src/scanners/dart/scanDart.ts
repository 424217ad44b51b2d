import { findLineStarts } from '../../text/positions.ts';
import { emptyFacts, type Expression, type FileFacts, TOO_DEEP, UNKNOWN } from '../facts.ts';
import { directivesAt, readDirectives } from '../readDirectives.ts';
import { findDartText } from './findDartText.ts';
import { tokenize } from './tokenize.ts';
import { isTypeName, TokenList } from './TokenList.ts';

const NOT_SHIPPED =
  /(?:_test|\.(?:g|gr|freezed|mocks))\.dart$|(?:^|\/)(?:integration_test|test_driver|test_data|tool)\//;
/** gen-l10n writes no header that says so. */
const GENERATED_MESSAGES =
  /^\/\/\/ (?:Callers can lookup localized strings|The translations for .*\(`\w+`\))/m;
const UNTYPED = new Set(['final', 'var', 'const', 'dynamic']);
const PRIMITIVE = /^(?:bool|int|double|num|void)$/;

/**
 * Dart, by its tokens. Each member access is recorded as a call on what its receiver is an instance of,
 * and each name as a variable with the types that the file declares it with, in any scope.
 */
export function scanDart(path: string, text: string): FileFacts {
  const facts = emptyFacts(path, findLineStarts(text));
  if (NOT_SHIPPED.test(path) || GENERATED_MESSAGES.test(text)) return facts;
  try {
    const { lists, comments } = tokenize(text);
    facts.directives = readDirectives(comments, text, facts.lineStarts);
    for (const tokens of lists) visit(new TokenList(tokens), facts);
    return facts;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...facts, failure: { reason: TOO_DEEP, offset: 0, mayUseKeys: true } };
  }
}

function visit(list: TokenList, facts: FileFacts): void {
  let extension: { on: string; end: number } | undefined;
  for (const [index, { kind, text: name, start }] of list.tokens.entries()) {
    const text = kind === 'string' ? findDartText(list, index) : undefined;
    if (text && !directivesAt(facts.directives, start).some((it) => it.kind === 'ignore'))
      facts.hardcoded.push(text);
    if (kind !== 'name') continue;
    const record = (object: Expression): void => {
      const callee: Expression = { kind: 'member', object, property: name };
      facts.calls.push({
        kind: 'call',
        callee,
        name: '',
        args: [],
        offset: start,
        owner: undefined,
        isGuarded: false,
        isReworked: false,
      });
    };

    const before = list.sign(index - 1);
    if (before === '.' || before === '..') {
      record(before === '.' ? list.typeEndingAt(index - 2) : UNKNOWN);
      continue;
    }
    const matched = patternTypeAt(list, index);
    if (matched) record({ kind: 'either', options: [matched, UNKNOWN] });
    const type = declaredType(list, index);
    if (type !== undefined) {
      const variable = facts.variables.get(name) ?? { kind: 'variable', name, values: [], isTopLevel: true };
      facts.variables.set(name, variable);
      variable.values.push(type);
    } else if (extension && index < extension.end) {
      // Inside an extension, members need no receiver.
      record({ kind: 'either', options: [extension.on, UNKNOWN] });
    }
    if (
      name === 'on' &&
      list.sign(index + 2) === '{' &&
      [1, 2].some((back) => list.name(index - back) === 'extension')
    ) {
      extension = { on: list.name(index + 1), end: list.partner(index + 2) ?? index };
    }
  }
}

/** The class whose field a name takes in `final Texts(:title, save: label) = …`. */
function patternTypeAt(list: TokenList, index: number): string | undefined {
  if (list.sign(index - 1) !== ':' && list.sign(index + 1) !== ':') return undefined;
  let at = index - 1;
  while (list.name(at) || /^[:,]$/.test(list.sign(at))) at--;
  const isPattern =
    list.sign(at) === '(' && UNTYPED.has(list.name(at - 2)) && list.sign((list.partner(at) ?? 0) + 1) === '=';
  return isPattern ? list.name(at - 1) : undefined;
}

/** What the name is declared as here. Undefined where it is only used. */
function declaredType(list: TokenList, index: number): Expression | undefined {
  const after = list.sign(index + 1);
  const before = list.name(index - 1);
  if (before === 'typedef' && after === '=') return list.name(index + 2);
  let at = index - (before === 'get' ? 2 : 1);
  const isNullable =
    list.sign(at) === '?' &&
    (list.tokens[at]?.start ?? 0) - (list.tokens[at - 1]?.start ?? 0) === list.name(at - 1).length;
  if (isNullable) at--;
  const type = list.name(at);
  const endsDeclaration = /^(?:[=;,)}({]|=>)$/.test(after) || list.name(index + 1) === 'in';
  if ((isTypeName(type) || PRIMITIVE.test(type)) && endsDeclaration) return type;
  if ((UNTYPED.has(type) && endsDeclaration && !isTypeName(list.name(index))) || before === 'get') {
    const end = after === '=' || after === '=>' ? list.endOfChain(index + 2) : undefined;
    return end === undefined ? UNKNOWN : list.typeEndingAt(end);
  }
  return (list.sign(at) === '>' && endsDeclaration) || isBareParameter(list, index) ? UNKNOWN : undefined;
}

/** The parameters of `(context, texts) => …` have no types. */
function isBareParameter(list: TokenList, index: number): boolean {
  if (!/^[(,]$/.test(list.sign(index - 1))) return false;
  let end = index + 1;
  while (list.sign(end) === ',' && list.name(end + 1)) end += 2;
  const isFunction = /^(?:=>|\{)$/.test(list.sign(end + 1)) || list.name(end + 1) === 'async';
  return (
    list.sign(end) === ')' &&
    isFunction &&
    !/^(?:if|while|switch)$/.test(list.name((list.partner(end) ?? 0) - 1))
  );
}
