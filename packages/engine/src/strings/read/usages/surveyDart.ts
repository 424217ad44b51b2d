import { tokenize } from '../../../scanners/dart/tokenize.ts';
import { isTypeName, TokenList } from '../../../scanners/dart/TokenList.ts';
import type { Holder, Surroundings, Surveyor } from './Surroundings.ts';

/** Walks back from a token to the file's start, stepping over each pair of brackets that closes before it. */
export function surveyDart(text: string): Surveyor {
  const list = new TokenList(tokenize(text).lists[0] ?? []);
  return (offset) =>
    surroundingsOf(
      list,
      list.tokens.findLastIndex(({ start }) => start <= offset),
    );
}

function surroundingsOf(list: TokenList, index: number): Surroundings {
  const holders: Holder[] = [];
  let component: string | undefined;
  let isInStatement = true;
  let isInArgument = true;
  let isReturned = false;

  for (let at = index - 1; at >= 0; at--) {
    const sign = list.sign(at);
    const partner = list.partner(at);
    if (partner !== undefined && partner < at) {
      at = partner;
      continue;
    }
    if (sign === '{') component = declarationBefore(list, at) ?? component;
    isReturned ||= list.name(at) === 'return';
    if (!isInStatement) continue;

    const isNamed = /^[(,]$/.test(list.sign(at - 2)) && list.name(at - 1) !== '';
    if (sign === ':' && isNamed && isInArgument) holders.push({ kind: 'attribute', name: list.name(at - 1) });
    else if (sign === ',') isInArgument = false;
    else if (sign === '(' || sign === '[') {
      const name = sign === '(' ? calleeBefore(list, at) : '';
      if (name) holders.push({ kind: isTypeName(name) ? 'element' : 'call', name });
      isInArgument = true;
    } else if (sign === '=' && !/^[<>]$/.test(list.sign(at - 1))) {
      holders.push({ kind: 'variable', name: list.name(at - 1) });
      isInStatement = false;
    } else if (sign === ';' || sign === '{') {
      // What a callback returns goes to whoever takes the callback.
      isInStatement = isReturned && sign === '{';
      if (isReturned && sign === ';') [at, isInStatement] = [startOfBlock(list, at) + 1, true];
      if (sign === '{') isReturned = false;
    }
  }
  return { holders, component };
}

function startOfBlock(list: TokenList, from: number): number {
  let at = from;
  while (at > 0 && list.sign(at) !== '{') at = Math.min(list.partner(at) ?? at, at) - 1;
  return at;
}

/** `TextButton` of `TextButton.icon(` and of `TextButton<int>(`. */
function calleeBefore(list: TokenList, opening: number): string {
  let at = opening - 1;
  if (list.sign(at) === '>') while (at > 0 && opening - at < 12 && list.sign(at + 1) !== '<') at--;
  const [owner, name] = [list.sign(at - 1) === '.' ? list.name(at - 2) : '', list.name(at)];
  if (/^(?:if|for|switch|return)$/.test(name)) return '';
  return isTypeName(owner) && !isTypeName(name) ? owner : name;
}

/** The class or function whose body opens here. A widget's state goes by the widget's name. */
function declarationBefore(list: TokenList, opening: number): string | undefined {
  let parameters: number | undefined;
  for (let at = opening - 1; at >= 0 && !/^[;{}]$/.test(list.sign(at)); at--) {
    if (/^(?:class|mixin|enum|extension)$/.test(list.name(at)))
      return list.name(at + 1).replace(/^_(\w+)State$/, '$1');
    if (list.sign(at) === ')') parameters ??= at = list.partner(at) ?? at;
  }
  return (parameters !== undefined && calleeBefore(list, parameters)) || undefined;
}
