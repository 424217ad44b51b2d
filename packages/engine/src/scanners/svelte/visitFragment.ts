import type { Node } from 'oxc-parser';
import type { AST } from 'svelte/compiler';
import { literal, markupText, templateLiteral } from '../components/nodes.ts';
import { type Attribute, visitElement, visitShown } from '../components/visitElement.ts';
import { type Expression, type FunctionExpression, UNKNOWN } from '../facts.ts';
import { isDevelopmentCheck } from '../javascript/excuses.ts';
import { assign, declarePattern, hoist } from '../javascript/patterns.ts';
import type { Walk } from '../javascript/Walk.ts';
import { simplifyRunes } from './simplifyRunes.ts';

/** Svelte's parser and oxc both give ESTree, with the same offsets. */
const asNode = (node: object): Node => node as Node;

/** `parent` is the name of the element that holds the fragment. */
export function visitFragment(walk: Walk, fragment: AST.Fragment | null | undefined, parent: string): void {
  if (!fragment) return;
  walk.inScope(() => {
    for (const node of fragment.nodes) {
      if (node.type === 'SnippetBlock') walk.declare(node.expression.name);
      else if ('declaration' in node) hoist(walk, asNode(node.declaration));
    }
    for (const node of fragment.nodes) visitNode(walk, node, parent);
  });
}

function visitNode(walk: Walk, node: AST.Fragment['nodes'][number], parent: string): void {
  const visitWith = (fragment: AST.Fragment | null, pattern: object | null, value: Expression): void =>
    walk.inScope(() => {
      if (pattern) bind(walk, asNode(pattern), value);
      visitFragment(walk, fragment, parent);
    });

  switch (node.type) {
    case 'Text':
      if (node.data.trim() !== '') visitShown(walk, parent, markupText(node.data, node));
      return;
    case 'ExpressionTag':
    case 'HtmlTag':
      return visitShown(walk, parent, asNode(node.expression));
    case 'ConstTag':
    case 'DeclarationTag':
      walk.lower(simplifyRunes(asNode(node.declaration)));
      return;
    case 'RenderTag':
      walk.lower(asNode(node.expression));
      return;
    case 'IfBlock':
      walk.lower(asNode(node.test));
      return walk.guarded(() => {
        const silence = Number(isDevelopmentCheck(asNode(node.test)));
        walk.silence += silence;
        visitFragment(walk, node.consequent, parent);
        walk.silence -= silence;
        visitFragment(walk, node.alternate, parent);
      });
    case 'EachBlock': {
      const of = walk.lower(asNode(node.expression));
      walk.inScope(() => {
        if (node.index) walk.declare(node.index);
        visitWith(node.body, node.context, { kind: 'item', of, visits: 'each' });
      });
      return visitFragment(walk, node.fallback, parent);
    }
    case 'AwaitBlock':
      visitFragment(walk, node.pending, parent);
      visitWith(node.then, node.value, walk.lower(asNode(node.expression)));
      return visitWith(node.catch, node.error, UNKNOWN);
    case 'KeyBlock':
      walk.lower(asNode(node.expression));
      return visitFragment(walk, node.fragment, parent);
    case 'SnippetBlock':
      return visitSnippet(walk, node, parent);
    default:
      if ('attributes' in node) walk.inScope(() => visitElementLike(walk, node));
  }
}

function bind(walk: Walk, pattern: Node, value: Expression): void {
  declarePattern(walk, pattern);
  assign(walk, pattern, value);
}

/** A snippet is a function, which `{@render}` calls. */
function visitSnippet(walk: Walk, { expression, parameters, body }: AST.SnippetBlock, parent: string): void {
  const snippet: FunctionExpression = { kind: 'function', returns: [] };
  assign(walk, asNode(expression), snippet);
  const { owner } = walk;
  walk.owner = snippet;
  walk.inScope(() => {
    for (const [index, parameter] of parameters.entries()) {
      bind(walk, asNode(parameter), { kind: 'parameter', of: snippet, index });
    }
    visitFragment(walk, body, parent);
  });
  walk.owner = owner;
}

function visitElementLike(walk: Walk, node: AST.ElementLike): void {
  const attributes = node.attributes.flatMap((attribute) => readAttribute(walk, attribute) ?? []);
  const element = { name: node.name, offset: node.start, component: componentOf(walk, node), attributes };
  visitElement(walk, element, () => {
    for (const attribute of node.attributes) {
      if (attribute.type !== 'LetDirective') continue;
      for (const name of namesIn(attribute.expression) ?? [attribute.name]) walk.declare(name);
    }
    visitFragment(walk, node.fragment, node.name);
  });
}

/** `let:item={{ id }}` writes its pattern as an expression. */
function namesIn(pattern: object | null): string[] | undefined {
  const node = pattern && asNode(pattern);
  if (!node) return undefined;
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'Property') return namesIn(node.value);
  const parts =
    node.type === 'ObjectExpression' ? node.properties : node.type === 'ArrayExpression' ? node.elements : [];
  return parts.flatMap((part) => namesIn(part) ?? []);
}

function componentOf(walk: Walk, node: AST.ElementLike): Expression | undefined {
  if (node.type === 'SvelteComponent') return walk.lower(asNode(node.expression));
  if (node.type === 'SvelteSelf') return walk.facts.exports.get('default');
  if (node.type !== 'Component') return undefined;
  const [head = '', ...members] = node.name.split('.');
  return members.reduce<Expression>(
    (object, property) => ({ kind: 'member', object, property }),
    walk.lookUp(head) ?? UNKNOWN,
  );
}

/** Visits a directive, or returns the attribute that it sets. */
function readAttribute(walk: Walk, node: AST.ElementLike['attributes'][number]): Attribute | undefined {
  switch (node.type) {
    case 'Attribute':
    case 'StyleDirective':
      return { name: node.name, value: valueOf(node.value) };
    case 'SpreadAttribute':
      return { name: undefined, value: asNode(node.expression) };
    case 'BindDirective':
      if (node.expression.type !== 'SequenceExpression') assign(walk, asNode(node.expression), UNKNOWN);
      return { name: node.name, value: asNode(node.expression) };
    case 'LetDirective':
      return undefined;
    case 'UseDirective': {
      const args = [UNKNOWN, ...(node.expression ? [walk.lower(asNode(node.expression))] : [])];
      walk.addCall(walk.lookUp(node.name) ?? UNKNOWN, `use:${node.name}`, args, node.start);
      return undefined;
    }
    default:
      if (node.expression) walk.lower(asNode(node.expression));
      return undefined;
  }
}

function valueOf(value: AST.Attribute['value']): Node | undefined {
  const parts = value === true ? [] : [value].flat();
  const [first] = parts;
  if (!first) return undefined;
  if (parts.length === 1)
    return first.type === 'Text' ? literal(first.data, first) : asNode(first.expression);
  const texts = [''];
  const expressions: Node[] = [];
  for (const part of parts) {
    if (part.type === 'Text') texts[texts.length - 1] += part.data;
    else {
      expressions.push(asNode(part.expression));
      texts.push('');
    }
  }
  return templateLiteral(texts, expressions, first);
}
