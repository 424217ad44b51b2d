import type { Node } from 'oxc-parser';
import type { Call, Expression, FileFacts, FunctionExpression, HardcodedText, Variable } from '../facts.ts';
import { directivesAt } from '../readDirectives.ts';

type Lower = (walk: Walk, node: Node) => Expression;

/** The state of one pass over a file: the scopes that are open, and the facts so far. */
export class Walk {
  readonly facts: FileFacts;
  readonly strings = new Set<string>();
  /** Text that counts only if the file turns out to hold markup. */
  readonly textsIfMarkup = new Set<HardcodedText>();
  owner: FunctionExpression | undefined;
  self: Expression | undefined;
  isGuarded = false;
  hasMarkup = false;
  /** Above zero inside code whose strings are not for users, or are already translated. */
  silence = 0;
  private readonly reportedOffsets = new Set<number>();
  private readonly lowerNode: Lower;
  private readonly scopes: Map<string, Variable>[];

  constructor(facts: FileFacts, lower: Lower) {
    this.lowerNode = lower;
    this.facts = facts;
    this.scopes = [facts.variables];
  }

  /** Visits a node, collecting facts on the way, and returns where its value comes from. */
  lower(node: Node): Expression {
    return this.lowerNode(this, node);
  }

  inScope(visit: () => void): void {
    this.scopes.push(new Map());
    visit();
    this.scopes.pop();
  }

  declare(name: string): Variable {
    const scope = this.scopes.at(-1) ?? this.facts.variables;
    let variable = scope.get(name);
    if (!variable) {
      variable = { kind: 'variable', name, values: [], isTopLevel: this.scopes.length === 1 };
      scope.set(name, variable);
    }
    return variable;
  }

  lookUp(name: string): Variable | undefined {
    for (let depth = this.scopes.length - 1; depth >= 0; depth--) {
      const variable = this.scopes[depth]?.get(name);
      if (variable) return variable;
    }
    return undefined;
  }

  guarded<T>(visit: () => T): T {
    const { isGuarded } = this;
    this.isGuarded = true;
    const result = visit();
    this.isGuarded = isGuarded;
    return result;
  }

  addCall(callee: Expression, name: string, args: Expression[], offset: number): Call {
    const { owner, isGuarded } = this;
    const call: Call = { kind: 'call', callee, name, args, offset, owner, isGuarded, isReworked: false };
    this.facts.calls.push(call);
    return call;
  }

  /** A string is reported once, by the outermost construct that shows it. */
  addText(text: HardcodedText): void {
    if (this.silence > 0 || this.isIgnored(text.offset) || this.reportedOffsets.has(text.offset)) return;
    this.reportedOffsets.add(text.offset);
    this.facts.hardcoded.push(text);
  }

  isIgnored(offset: number): boolean {
    return directivesAt(this.facts.directives, offset).some(({ kind }) => kind === 'ignore');
  }

  finish(): FileFacts {
    const hardcoded = this.facts.hardcoded.filter((text) => this.hasMarkup || !this.textsIfMarkup.has(text));
    return { ...this.facts, hardcoded, strings: [...this.strings] };
  }
}
