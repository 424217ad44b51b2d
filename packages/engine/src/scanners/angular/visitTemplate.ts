import * as ng from '@angular/compiler';
import type { Node } from 'oxc-parser';
import { markupText } from '../components/nodes.ts';
import { emptyObject, visitShown } from '../components/visitElement.ts';
import { type Expression, UNKNOWN } from '../facts.ts';
import type { Walk } from '../javascript/Walk.ts';
import { templateApi } from './links.ts';
import { parseTemplate } from './parseTemplate.ts';
import { localName, toScript } from './toScript.ts';
import { attributesOf, visitTag } from './visitTag.ts';

/** Visits a template, whose component is `walk.self`. */
export function visitTemplate(walk: Walk, text: string, inline?: Node): void {
  const { nodes, failure } = parseTemplate(text, inline);
  if (failure && !walk.facts.failure?.mayUseKeys) walk.facts.failure = failure;
  visitNodes(walk, nodes, '');
}

/** `parent` is the name of the element that holds the nodes. */
function visitNodes(walk: Walk, nodes: readonly ng.TmplAstNode[], parent: string): void {
  walk.inScope(() => {
    for (const node of nodes) visitNode(walk, node, parent);
  });
}

function visitNode(walk: Walk, node: ng.TmplAstNode, parent: string): void {
  const lower = (ast: ng.AST | null): Expression => (ast ? walk.lower(toScript(walk, ast)) : UNKNOWN);
  const visitWith = (children: ng.TmplAstNode[], names: [ng.TmplAstVariable | null, Expression][]): void =>
    walk.inScope(() => {
      for (const [variable, value] of names)
        if (variable) walk.declare(localName(variable.name)).values.push(value);
      visitNodes(walk, children, parent);
    });

  if (node instanceof ng.TmplAstText) {
    visitText(walk, parent, node.value, node.sourceSpan.fullStart.offset);
  } else if (node instanceof ng.TmplAstBoundText) {
    visitInterpolation(walk, parent, node);
  } else if (node instanceof ng.TmplAstElement) {
    visitTag(walk, node, (children) => visitNodes(walk, children, node.name));
  } else if (node instanceof ng.TmplAstTemplate) {
    const { valueOf, isConditional } = readStructuralDirective(walk, node);
    const visit = (): void =>
      visitWith(
        node.children,
        node.variables.map((it) => [it, valueOf(it.value)]),
      );
    if (isConditional) walk.guarded(visit);
    else visit();
  } else if (node instanceof ng.TmplAstLetDeclaration) {
    const value = lower(node.value);
    walk.declare(localName(node.name)).values.push(value);
  } else if (node instanceof ng.TmplAstIfBlock) {
    for (const { expression, expressionAlias, children } of node.branches) {
      const value = lower(expression);
      walk.guarded(() => visitWith(children, [[expressionAlias, value]]));
    }
  } else if (node instanceof ng.TmplAstForLoopBlock) {
    const item: Expression = { kind: 'item', of: lower(node.expression), visits: 'each' };
    visitWith(node.children, [
      [node.item, item],
      ...node.contextVariables.map((it): [typeof it, Expression] => [it, UNKNOWN]),
    ]);
    visitNodes(walk, node.empty?.children ?? [], parent);
  } else if (node instanceof ng.TmplAstSwitchBlock) {
    lower(node.expression);
    for (const { cases, children } of node.groups) {
      for (const { expression } of cases) lower(expression);
      walk.guarded(() => visitNodes(walk, children, parent));
    }
  } else if (node instanceof ng.TmplAstIcu) {
    for (const part of [...Object.values(node.vars), ...Object.values(node.placeholders)]) {
      if (part instanceof ng.TmplAstBoundText) walk.guarded(() => lower(part.value));
    }
  } else {
    // @defer and the other blocks only hold nodes and further blocks.
    const parts = Object.values(node).flat();
    visitNodes(
      walk,
      parts.filter((part) => part?.sourceSpan && !(part instanceof ng.AST)),
      parent,
    );
  }
}

function visitText(walk: Walk, parent: string, text: string, start: number): void {
  if (text.trim() !== '') visitShown(walk, parent, markupText(text, { start, end: start + text.length }));
}

/** The text between the expressions is judged piece by piece, as in JSX. */
function visitInterpolation(walk: Walk, parent: string, { value, sourceSpan }: ng.TmplAstBoundText): void {
  const ast = value instanceof ng.ASTWithSource ? value.ast : value;
  if (!(ast instanceof ng.Interpolation)) return;
  let start = sourceSpan.fullStart.offset;
  for (const [index, text] of ast.strings.entries()) {
    visitText(walk, parent, text, start);
    const expression = ast.expressions[index];
    if (!expression) break;
    visitShown(walk, parent, toScript(walk, expression));
    start = sourceSpan.start.file.content.indexOf('}}', expression.sourceSpan.end) + 2;
  }
}

/** `*ngFor`, `*ngIf` and `*transloco`, or the same written on an `<ng-template>`. */
function readStructuralDirective(
  walk: Walk,
  node: ng.TmplAstTemplate,
): { valueOf(name: string): Expression; isConditional: boolean } {
  // With a star, the other attributes belong to the element inside.
  const own = node.templateAttrs.length > 0 ? node.templateAttrs : [...node.attributes, ...node.inputs];
  const inputs = emptyObject();
  for (const { name = '', value } of attributesOf(walk, own))
    inputs.properties.set(name, value ? walk.lower(value) : '');
  const items = inputs.properties.get('ngForOf') ?? inputs.properties.get('cdkVirtualForOf');
  const directive = ['transloco', 'translateBlock'].find((name) => inputs.properties.has(name));
  const { offset } = node.sourceSpan.start;

  function valueOf(name: string): Expression {
    if (name && name !== '$implicit') return inputs.properties.get(name) ?? UNKNOWN;
    if (directive) return walk.addCall(templateApi(`*${directive}`), `*${directive}`, [inputs], offset);
    return items ? { kind: 'item', of: items, visits: 'each' } : (inputs.properties.get('ngIf') ?? UNKNOWN);
  }
  return { valueOf, isConditional: !items && !directive };
}
