import {
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  type ExpressionNode,
  NodeTypes,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-dom';
import { identifier, literal, markupText } from '../components/nodes.ts';
import {
  type Attribute,
  camelCase,
  emptyObject,
  visitElement,
  visitShown,
} from '../components/visitElement.ts';
import { type Expression, type ObjectExpression, UNKNOWN } from '../facts.ts';
import { isDevelopmentCheck } from '../javascript/excuses.ts';
import { findAttributeText } from '../javascript/hardcoded.ts';
import { assign, declarePattern } from '../javascript/patterns.ts';
import type { Walk } from '../javascript/Walk.ts';
import { parseExpression, parseHandler, parsePatterns } from './parseBinding.ts';

const CONDITIONS = new Set(['if', 'else-if', 'else']);
/** Vue 2 wrote `v-slot` with these. */
const SLOT_SCOPES = ['slot-scope', 'scope'];

const spanOf = ({ start, end }: SourceLocation): { start: number; end: number } => ({
  start: start.offset,
  end: end.offset,
});
const directivesOf = ({ props }: ElementNode): DirectiveNode[] =>
  props.filter((prop) => prop.type === NodeTypes.DIRECTIVE);

const directiveOf = (node: ElementNode, wanted: string): DirectiveNode | undefined =>
  directivesOf(node).find(({ name }) => name === wanted);

export function attributeOf({ props }: ElementNode, name: string): AttributeNode | undefined {
  return props.find((prop): prop is AttributeNode => prop.type === NodeTypes.ATTRIBUTE && prop.name === name);
}

export function visitTemplate(walk: Walk, parent: ElementNode): void {
  for (const node of parent.children) {
    if (node.type === NodeTypes.TEXT && node.content.trim() !== '') {
      const indent = /^\s*/.exec(node.loc.source)?.[0] ?? '';
      visitShown(walk, parent.tag, markupText(indent + node.content.trimStart(), spanOf(node.loc)));
    } else if (node.type === NodeTypes.INTERPOLATION && node.content.loc.source !== '') {
      visitShown(walk, parent.tag, parseExpression(node.content));
    } else if (node.type === NodeTypes.ELEMENT) {
      const isConditional = directivesOf(node).some(({ name }) => CONDITIONS.has(name));
      const visit = (): void => walk.inScope(() => visitUnderCondition(walk, node));
      if (isConditional) walk.guarded(visit);
      else visit();
    }
  }
}

function visitUnderCondition(walk: Walk, node: ElementNode): void {
  const condition = directivesOf(node).find(({ name }) => CONDITIONS.has(name))?.exp;
  const silence = Number(condition !== undefined && isDevelopmentCheck(parseExpression(condition)));
  walk.silence += silence;
  visitInLoop(walk, node);
  walk.silence -= silence;
}

function visitInLoop(walk: Walk, node: ElementNode): void {
  const loop = directiveOf(node, 'for')?.forParseResult;
  if (loop) {
    const of = walk.lower(parseExpression(loop.source));
    bind(walk, loop.value, { kind: 'item', of, visits: 'each' });
    bind(walk, loop.key, { kind: 'key', of });
    bind(walk, loop.index, UNKNOWN);
  }
  for (const attribute of SLOT_SCOPES) {
    const scope = attributeOf(node, attribute)?.value;
    // On a table's header, `scope` is an attribute of HTML.
    if (scope && (attribute !== 'scope' || node.tag === 'template'))
      bind(walk, scope as unknown as ExpressionNode, UNKNOWN);
  }

  const attributes = node.props.flatMap((prop) =>
    prop.type === NodeTypes.DIRECTIVE
      ? (readDirective(walk, prop) ?? [])
      : { name: prop.name, value: prop.value && literal(prop.value.content, spanOf(prop.value.loc)) },
  );
  const name = (node.tag === 'component' && attributeOf(node, 'is')?.value?.content) || node.tag;
  const element = {
    name,
    offset: node.loc.start.offset,
    component: node.tagType === ElementTypes.COMPONENT ? componentOf(walk, name) : undefined,
    attributes,
  };
  visitElement(walk, element, (props) => {
    if (element.component) props.properties.set('$slots', slotsOf(node));
    for (const { name: directive, exp } of directivesOf(node)) {
      if (exp && (directive === 'text' || directive === 'html'))
        visitShown(walk, node.tag, parseExpression(exp));
    }
    // A slot's props are in scope for the content, but not for the attributes beside them.
    walk.inScope(() => {
      bind(walk, directiveOf(node, 'slot')?.exp, UNKNOWN);
      visitTemplate(walk, node);
    });
  });
}

function bind(walk: Walk, binding: ExpressionNode | undefined, value: Expression): void {
  for (const pattern of binding ? parsePatterns(binding) : []) {
    declarePattern(walk, pattern);
    assign(walk, pattern, value);
  }
}

/** Visits a directive, or returns the attribute that it binds. */
function readDirective(walk: Walk, directive: DirectiveNode): Attribute | undefined {
  const { name, exp, loc } = directive;
  const argument = staticArgumentOf(directive);
  if (name === 'bind' && !exp && argument) {
    // `:label` is short for `:label="label"`.
    return { name: argument, value: identifier(camelCase(argument), spanOf(loc)) };
  }
  if (!exp || exp.loc.source.trim() === '' || ['for', 'slot', 'text', 'html'].includes(name))
    return undefined;
  if (name === 'on') {
    walk.guarded(() => walk.lower(parseHandler(exp)));
    return undefined;
  }

  const value = parseExpression(exp);
  if (name === 'model' || directive.modifiers.some(({ content }) => content === 'sync'))
    assign(walk, value, UNKNOWN);
  if (name === 'model') return { name: argument ?? 'modelValue', value };
  if (name === 'bind') return { name: directive.arg && (argument ?? directive.arg.loc.source), value };

  findAttributeText(walk, camelCase(name), value);
  const lowered = walk.lower(value);
  if (!CONDITIONS.has(name) && name !== 'show') {
    const callee: Expression = {
      kind: 'member',
      object: walk.lookUp('this') ?? UNKNOWN,
      property: `v-${name}`,
    };
    walk.addCall(callee, `v-${name}`, [lowered], loc.start.offset);
  }
  return undefined;
}

function staticArgumentOf({ arg }: DirectiveNode): string | undefined {
  return arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined;
}

function componentOf(walk: Walk, tag: string): Expression {
  const [head = '', ...members] = camelCase(tag).split('.');
  const name = head.charAt(0).toUpperCase() + head.slice(1);
  const root: Expression = walk.lookUp(name) ?? { kind: 'global', name };
  return members.reduce<Expression>((object, property) => ({ kind: 'member', object, property }), root);
}

/** The slots that a component is given, by name. The children of the default slot are numbered. */
function slotsOf({ children }: ElementNode): ObjectExpression {
  const slots = emptyObject();
  let position = 0;
  for (const child of children) {
    if (child.type === NodeTypes.COMMENT || isBlank(child)) continue;
    const name = child.type === NodeTypes.ELEMENT ? slotNameOf(child) : 'default';
    if (name === 'default') slots.properties.set(String(position++), UNKNOWN);
    else if (name !== undefined) slots.properties.set(name, UNKNOWN);
    // A fragment in the default slot may hold any number of children.
    const isFragment = child.type === NodeTypes.ELEMENT && (child.tag === 'template' || child.tag === 'slot');
    if (name === undefined || (name === 'default' && isFragment)) slots.computed.push(UNKNOWN);
  }
  return slots;
}

function isBlank(node: TemplateChildNode): boolean {
  return node.type === NodeTypes.TEXT && node.content.trim() === '';
}

/** Undefined for a name that is computed. `place` is how vue-i18n 8 names a child. */
function slotNameOf(node: ElementNode): string | undefined {
  for (const directive of directivesOf(node)) {
    if (directive.name === 'slot' && node.tag === 'template')
      return directive.arg ? staticArgumentOf(directive) : 'default';
    if (directive.name === 'for' || ['slot', 'place'].includes(staticArgumentOf(directive) ?? ''))
      return undefined;
  }
  return (attributeOf(node, 'slot') ?? attributeOf(node, 'place'))?.value?.content ?? 'default';
}
