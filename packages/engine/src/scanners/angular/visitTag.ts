import * as ng from '@angular/compiler';
import type { Node } from 'oxc-parser';
import { literal } from '../components/nodes.ts';
import { type Attribute, visitElement } from '../components/visitElement.ts';
import { NOTHING } from '../facts.ts';
import type { Walk } from '../javascript/Walk.ts';
import { ELEMENT, linkTo, templateApi } from './links.ts';
import { toScript } from './toScript.ts';

type Binding = ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute;

/** The attribute that takes a key, and the one that takes its values. */
const TRANSLATING_ATTRIBUTES = new Map([
  ['translate', 'translateParams'],
  ['ngx-translate', 'translateParams'],
  ['transloco', 'translocoParams'],
]);
const ICON_CLASS = /icon|symbol/i;

export function attributesOf(walk: Walk, bindings: readonly Binding[]): Attribute[] {
  return bindings.map((binding) => {
    if (binding instanceof ng.TmplAstBoundAttribute)
      return { name: binding.name, value: toScript(walk, binding.value) };
    const { start, end } = binding.valueSpan ?? binding.sourceSpan;
    const span = { start: start.offset, end: end.offset };
    return { name: binding.name, value: binding.value === '' ? undefined : literal(binding.value, span) };
  });
}

export function visitTag(
  walk: Walk,
  node: ng.TmplAstElement,
  visitChildren: (nodes: ng.TmplAstNode[]) => void,
): void {
  const bindings = [...node.attributes, ...node.inputs];
  // Angular's own `i18n` attributes mark text that is translated at build time.
  const attributes = attributesOf(
    walk,
    bindings.filter((it) => !(it.i18n && it instanceof ng.TmplAstTextAttribute)),
  );
  const directive = attributes.find(isTranslating);
  const params =
    directive && attributes.find(({ name }) => name === TRANSLATING_ATTRIBUTES.get(directive.name ?? ''));
  const element = {
    name: node.name.replace(/^:\w+:/, ''),
    offset: node.sourceSpan.start.offset,
    component: node.name.includes('-') ? linkTo(walk, ELEMENT + node.name) : undefined,
    attributes: attributes.filter((it) => it !== directive && it !== params),
  };

  for (const { handler } of node.outputs) walk.guarded(() => walk.lower(toScript(walk, handler)));
  visitElement(walk, element, () => {
    if (directive) visitDirective(walk, node, directive, params?.value);
    const isKey = (child: ng.TmplAstNode): boolean =>
      child instanceof ng.TmplAstText || (child instanceof ng.TmplAstBoundText && !directive?.value);
    const silence = Number(
      (node.i18n instanceof Object && 'messageString' in node.i18n) || holdsIconName(node),
    );
    walk.silence += silence;
    visitChildren(directive ? node.children.filter((child) => !isKey(child)) : node.children);
    walk.silence -= silence;
  });
}

/** `translate="no"` is HTML's own attribute. */
function isTranslating({ name = '', value }: Attribute): boolean {
  return (
    TRANSLATING_ATTRIBUTES.has(name) &&
    !(value?.type === 'Literal' && /^(?:no|yes)$/.test(String(value.value)))
  );
}

function holdsIconName({ attributes, children }: ng.TmplAstElement): boolean {
  const text = children.map((child) => (child instanceof ng.TmplAstText ? child.value : '')).join('');
  return (
    /^\s*[a-z\d_]*\s*$/.test(text) &&
    children.length === 1 &&
    !(children[0] instanceof ng.TmplAstElement) &&
    attributes.some(({ name, value }) => ICON_CLASS.test(name === 'class' ? value : name))
  );
}

/** Without a key of its own, ngx-translate's directive takes each text in the element for one. */
function visitDirective(
  walk: Walk,
  node: ng.TmplAstElement,
  { name, value }: Attribute,
  params: Node | undefined,
): void {
  const api = name === 'transloco' ? name : 'translate';
  const keys = value ? [value] : node.children.flatMap((child) => keyIn(walk, child) ?? []);
  const values = params ? walk.lower(params) : NOTHING;
  for (const key of keys) walk.addCall(templateApi(api), `[${api}]`, [walk.lower(key), values], key.start);
}

function keyIn(walk: Walk, child: ng.TmplAstNode): Node | undefined {
  const { start, end } = child.sourceSpan;
  if (child instanceof ng.TmplAstText) {
    return child.value.trim() === ''
      ? undefined
      : literal(child.value.trim(), { start: start.offset, end: end.offset });
  }
  if (!(child instanceof ng.TmplAstBoundText) || !(child.value instanceof ng.ASTWithSource)) return undefined;
  const { ast } = child.value;
  if (ast instanceof ng.Interpolation) {
    const last = ast.strings.length - 1;
    ast.strings = ast.strings.map((text, index) =>
      index === 0 ? text.trimStart() : index === last ? text.trimEnd() : text,
    );
  }
  return toScript(walk, ast);
}
