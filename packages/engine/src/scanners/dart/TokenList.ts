import { type Expression, UNKNOWN } from '../facts.ts';
import type { Token } from './tokenize.ts';

const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);
const TYPE_NAME = /^_?[A-Z]/;

export const isTypeName = (name: string): boolean => TYPE_NAME.test(name);

/**
 * Tokens with their brackets paired. It tells what an expression is an instance of: a string is a class,
 * a global is a variable of the file, and a member is a field, getter or method that may be declared anywhere.
 */
export class TokenList {
  readonly tokens: readonly Token[];
  private readonly partners = new Map<number, number>();

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    const open: number[] = [];
    for (const index of tokens.keys()) {
      if (OPENERS.has(this.sign(index))) open.push(index);
      const opening = CLOSERS.has(this.sign(index)) ? open.pop() : undefined;
      if (opening !== undefined) this.partners.set(index, opening).set(opening, index);
    }
  }

  sign(index: number): string {
    const token = this.tokens[index];
    return token?.kind === 'sign' ? token.text : '';
  }

  name(index: number): string {
    const token = this.tokens[index];
    return token?.kind === 'name' ? token.text : '';
  }

  partner(index: number): number | undefined {
    return this.partners.get(index);
  }

  /** The last token of a chain such as `a.b(c)!.d` that starts here. Undefined if an operator continues it. */
  endOfChain(start: number): number | undefined {
    let at = start;
    for (;;) {
      const sign = this.sign(at);
      if (sign === '(') at = (this.partner(at) ?? this.tokens.length) + 1;
      else if (sign === '<' && this.sign(at + 2) === '>') at += 3;
      else if (this.name(at) || sign === '.' || sign === '!' || (sign === '?' && this.sign(at + 1) === '.'))
        at++;
      else return /^[;,)}]$/.test(sign) && at > start ? at - 1 : undefined;
    }
  }

  /** What the expression that ends here is an instance of. */
  typeEndingAt(end: number): Expression {
    let at = end;
    while (this.sign(at) === '!' || this.sign(at) === '?') at--;
    const opening = this.sign(at) === ')' ? this.partner(at) : undefined;
    if (opening !== undefined) {
      // `Localizations.of<Texts>(…)` and `context.read<Texts>()` name their result.
      if (
        this.sign(opening - 1) === '>' &&
        this.sign(opening - 3) === '<' &&
        /^(?:of|read|watch|get)$/.test(this.name(opening - 4))
      ) {
        return this.name(opening - 2);
      }
      at = opening - 1;
    }
    const name = this.name(at);
    if (!name) return UNKNOWN;
    if (this.sign(at - 1) === '.') {
      const owner = this.name(at - 2);
      return { kind: 'member', object: isTypeName(owner) ? owner : UNKNOWN, property: name };
    }
    if (isTypeName(name)) return opening === undefined ? `static ${name}` : name;
    return { kind: 'global', name };
  }
}
