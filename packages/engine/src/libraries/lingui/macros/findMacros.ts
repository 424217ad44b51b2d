import { decodeHTMLStrict } from 'entities';
import { type Comment, type Node, visitorKeys } from 'oxc-parser';
import { lastName } from '../../../scanners/javascript/names.ts';
import { parseProgram } from '../../../scanners/javascript/parseProgram.ts';
import { createMacroResolver } from './createMacroResolver.ts';
import { attributesOf, isMarkupMacro, markupMessage } from './markupMessage.ts';
import { type MacroScope, type MacroSettings, MessageBuilder } from './MessageBuilder.ts';
import { isChoiceMacro, scriptMessage } from './scriptMessage.ts';
import { cleanLegacyMarkup, cleanLegacyScript } from './whiteSpace.ts';

export interface Span {
  start: number;
  end: number;
}

/** One message that the macros write into the build. */
export interface Macro extends Span {
  /** `descriptor` is only defined here, and translated elsewhere. */
  kind: 'text' | 'markup' | 'descriptor';
  message: string;
  /** Null if only the running app knows it. */
  id: string | null | undefined;
  context: string | undefined;
  /** Undefined if the code passes more of its own. */
  names: { values: string[]; tags: string[] } | undefined;
  /** The code inside it that is not part of the message. */
  holes: Span[];
}

export function findMacros(path: string, text: string, settings: MacroSettings): Macro[] {
  const { program, comments } = parseProgram(path, text);
  const nodes = listNodes(program);
  const macroOf = createMacroResolver(nodes, settings.packages);
  const scope: MacroScope = { settings, text, macroOf, absorbed: new Set() };
  const directives = comments.filter(({ value }) => /^\s*lingui-(?:re)?set(?:\s|$)/.test(value));
  return nodes.flatMap((node) => {
    const macro = scope.absorbed.has(node) ? undefined : readMacro(scope, node);
    return macro ? applyDirectives(macro, directives) : [];
  });
}

/** Outer nodes come first. */
function listNodes(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const key of visitorKeys[node.type] ?? []) {
      const children = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      for (const child of Array.isArray(children) ? children : [children]) if (child) nodes.push(child);
    }
  }
  return nodes;
}

function readMacro(scope: MacroScope, node: Node): Macro | undefined {
  const { macroOf } = scope;
  if (node.type === 'JSXElement') {
    if (!isMarkupMacro(macroOf(node.openingElement.name))) return undefined;
    return build(scope, node, 'markup', attributesOf(node).set('message', node));
  }
  if (node.type !== 'TaggedTemplateExpression' && node.type !== 'CallExpression') return undefined;

  const head = node.type === 'CallExpression' ? node.callee : node.tag;
  // In t(i18n)`…`, the first call only names the instance.
  const macro = head.type === 'CallExpression' && macroOf(head.callee) === 't' ? 't' : macroOf(head);
  if (isChoiceMacro(macro)) return build(scope, node, 'text', new Map([['message', node]]));
  if (macro !== 't' && macro !== 'msg' && macro !== 'defineMessage') return undefined;

  const kind = macro === 't' ? 'text' : 'descriptor';
  if (node.type !== 'CallExpression') return build(scope, node, kind, new Map([['message', node.quasi]]));
  const [descriptor] = node.arguments;
  if (descriptor?.type !== 'ObjectExpression') return undefined;
  const fields = descriptor.properties.flatMap((it) =>
    it.type === 'Property' ? [[lastName(it.key), it.value] as const] : [],
  );
  return build(scope, node, kind, new Map(fields));
}

function build(
  scope: MacroScope,
  { start, end }: Span,
  kind: Macro['kind'],
  fields: Map<string, Node>,
): Macro {
  const builder = new MessageBuilder(scope);
  const body = fields.get('message');
  let message = '';
  if (body)
    message = body.type === 'JSXElement' ? markupMessage(builder, body) : scriptMessage(builder, body);
  if (scope.settings.isLegacy) message = (kind === 'markup' ? cleanLegacyMarkup : cleanLegacyScript)(message);

  const literal = (name: string): string | null | undefined => {
    const node = fields.get(name);
    if (node?.type === 'Literal' && kind === 'markup') {
      return decodeHTMLStrict(scope.text.slice(node.start + 1, node.end - 1));
    }
    return node && literalOf(node);
  };
  const isOpen = kind === 'descriptor' || fields.has('values') || fields.has('components');
  return {
    start,
    end,
    kind,
    message,
    id: literal('id'),
    context: literal('context') ?? undefined,
    names: isOpen ? undefined : { values: builder.values, tags: builder.tags },
    holes: builder.holes.map((hole) => ({ start: hole.start, end: hole.end })),
  };
}

function literalOf(node: Node): string | null {
  if (node.type === 'JSXExpressionContainer') return literalOf(node.expression);
  if (node.type === 'Literal') return String(node.value);
  const isPlain = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? null) : null;
}

/** `// lingui-set context="…" idPrefix="…"` holds for the rest of the file, or up to `// lingui-reset`. */
function applyDirectives(macro: Macro, directives: readonly Comment[]): Macro {
  const defaults = new Map<string, string>();
  for (const { value } of directives.filter(({ start }) => start < macro.start)) {
    if (value.includes('lingui-reset')) defaults.clear();
    for (const [, name = '', text = ''] of value.matchAll(/(\w+)="([^"]*)"/g)) defaults.set(name, text);
  }
  const id = macro.id && (defaults.get('idPrefix') ?? '') + macro.id;
  return { ...macro, id, context: macro.context ?? defaults.get('context') };
}
