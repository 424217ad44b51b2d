import type { ExpressionNode } from '@vue/compiler-dom';
import type { Node } from 'oxc-parser';
import { rewrite } from '../components/rewrite.ts';
import { Unreadable } from '../components/scanComponent.ts';
import { TOO_DEEP } from '../facts.ts';
import { nestsTooDeeply } from '../javascript/nestsTooDeeply.ts';
import { parseProgram } from '../javascript/parseProgram.ts';

export function parseExpression(binding: ExpressionNode): Node {
  const statement = required(binding, parseBetween('(', binding, '\n)'));
  return statement.type === 'ExpressionStatement' ? statement.expression : statement;
}

/** An event handler is an expression, or several statements. */
export function parseHandler(binding: ExpressionNode): Node {
  return required(binding, parseBetween('(', binding, '\n)') ?? parseBetween('()=>{', binding, '\n}'));
}

/** The names that `v-for` and `v-slot` introduce. */
export function parsePatterns(binding: ExpressionNode): Node[] {
  const statement = required(binding, parseBetween('(', binding, '\n)=>0'));
  const fn = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  return fn?.type === 'ArrowFunctionExpression' ? fn.params : [];
}

function parseBetween(before: string, binding: ExpressionNode, after: string): Node | undefined {
  // The content has its character references decoded.
  const code = 'content' in binding ? binding.content : binding.loc.source;
  if (nestsTooDeeply(code)) throw new Unreadable(TOO_DEEP, binding.loc.start.offset);
  const [statement] = parseProgram('binding.ts', before + code + after).program.body;
  const shift = binding.loc.start.offset - before.length;
  return (
    statement &&
    rewrite(statement, (node) => {
      node.start += shift;
      node.end += shift;
      return undefined;
    })
  );
}

function required({ loc }: ExpressionNode, node: Node | undefined): Node {
  if (node) return node;
  throw new Unreadable('an expression in its template is not valid', loc.start.offset);
}
