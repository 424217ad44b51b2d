import type { Node } from 'oxc-parser';
import { findLineStarts } from '../../text/positions.ts';
import { rewrite } from '../components/rewrite.ts';
import { addDirectives, parseScript, Unreadable } from '../components/scanComponent.ts';
import { emptyFacts, type Expression, type FileFacts, TOO_DEEP } from '../facts.ts';
import { lower } from '../javascript/expressions.ts';
import { unwrap } from '../javascript/names.ts';
import { visitBlock } from '../javascript/statements.ts';
import { Walk } from '../javascript/Walk.ts';
import { fieldOf, lowerAngularClass } from './lowerAngularClass.ts';
import { failureIn } from './parseTemplate.ts';
import { ownFieldOf, simplifyAngular } from './simplifyAngular.ts';

/** TypeScript of an Angular app, with its inline templates. */
export function scanAngularScript(path: string, text: string): FileFacts {
  function lowerAngular(walk: Walk, wrapped: Node): Expression {
    const node = unwrap(wrapped);
    if (node.type === 'ClassDeclaration') return lowerAngularClass(walk, node, text);
    const value = lower(walk, wrapped);
    const field = node.type === 'AssignmentExpression' ? ownFieldOf(node.left) : undefined;
    if (field && typeof walk.self === 'object' && walk.self.kind === 'object')
      fieldOf(walk.self, field).values.push(value);
    return value;
  }

  const lineStarts = findLineStarts(text);
  const walk = new Walk(emptyFacts(path, lineStarts), lowerAngular);
  function simplify(node: Node): Node | undefined {
    // A key may be built far from where it is translated, and these are all that is known of it then.
    if (node.type === 'TemplateElement' && /^[\w.-]+$/.test(node.value.raw)) walk.strings.add(node.value.raw);
    return simplifyAngular(node);
  }

  try {
    const script = parseScript(text, 0, 'ts');
    addDirectives(walk, text, [script]);
    visitBlock(
      walk,
      script.statements.map((statement) => rewrite(statement, simplify)),
    );
    return walk.finish();
  } catch (error) {
    const fault = error instanceof RangeError ? new Unreadable(TOO_DEEP) : error;
    if (!(fault instanceof Unreadable)) throw error;
    return { ...emptyFacts(path, lineStarts), failure: failureIn(text, fault.message, fault.offset) };
  }
}
