import type { Node } from 'oxc-parser';
import { type AST, parse } from 'svelte/compiler';
import {
  addDirectives,
  parseScript,
  scanComponent,
  type Script,
  Unreadable,
} from '../components/scanComponent.ts';
import { type Expression, type FileFacts, type FunctionExpression, UNKNOWN } from '../facts.ts';
import { lastName } from '../javascript/names.ts';
import { declarePattern, hoist } from '../javascript/patterns.ts';
import { visitBlock } from '../javascript/statements.ts';
import { lowerType } from '../javascript/types.ts';
import type { Walk } from '../javascript/Walk.ts';
import { simplifyRunes } from './simplifyRunes.ts';
import { visitFragment } from './visitFragment.ts';

const RAW_BLOCK =
  /<!--.*?-->|(<(script|style)(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?(?<!\/)>)(.*?)(?=<\/\2\s*>)/gs;

/** A component of Svelte 4 or 5. */
export function scanSvelte(path: string, text: string): FileFacts {
  return scanComponent(path, text, (walk) => {
    const root = parseMarkup(text);
    const shared = readScript(text, root.module);
    const own = readScript(text, root.instance);
    addDirectives(walk, text, [shared, own]);

    const component: FunctionExpression = { kind: 'function', returns: [] };
    const props: Expression = { kind: 'parameter', of: component, index: 0 };
    for (const name of ['$$props', '$$restProps']) walk.declare(name).values.push(props);
    const statements = [...shared.statements, ...own.statements].map(simplifyRunes);
    for (const statement of statements) declareNames(walk, statement);
    declareStores(walk, text);
    visitBlock(walk, statements);
    for (const statement of own.statements) receiveProps(walk, statement, props);

    component.parameterTypes = [lowerType(walk, own.statements.map(propsTypeOf).find(Boolean))];
    walk.facts.exports.set('default', component);
    visitFragment(walk, root.fragment, '');
  });
}

/** Svelte's parser sees only the markup: styles may be in any language, and oxc is faster on scripts. */
function parseMarkup(text: string): AST.Root {
  const markup = text
    // The parser drops a byte-order mark, which would shift its offsets.
    .replace(/^\uFEFF/, ' ')
    .replaceAll(RAW_BLOCK, (whole, opening?: string) => opening?.padEnd(whole.length) ?? whole);
  try {
    return parse(markup, { modern: true });
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const { message, position } = error as Error & { position?: [number, number] };
    throw new Unreadable(message.replace(/\.?\n.*/s, ''), position?.[0]);
  }
}

function readScript(text: string, script: AST.Script | null): Script {
  if (!script) return { statements: [], comments: [] };
  const { start, end } = script.content as unknown as Node;
  return parseScript(text.slice(start, end), start, 'ts');
}

/** `$: total = …` declares its variable. */
function declareNames(walk: Walk, statement: Node): void {
  hoist(walk, statement);
  if (statement.type !== 'LabeledStatement' || statement.body.type !== 'ExpressionStatement') return;
  const { expression } = statement.body;
  const isStore = expression.type === 'AssignmentExpression' && lastName(expression.left).startsWith('$');
  if (expression.type === 'AssignmentExpression' && !isStore) declarePattern(walk, expression.left);
}

/** `$store` stands for the store itself, so that a library finds its API, or for whatever was put into it. */
function declareStores(walk: Walk, text: string): void {
  for (const name of new Set(text.match(/(?<![\w$])\$\w+/g))) {
    const store = walk.lookUp(name.slice(1));
    if (store && !walk.lookUp(name))
      walk.declare(name).values.push({ kind: 'either', options: [store, UNKNOWN] });
  }
}

/** The annotation in `let { … }: Props = $props()`. */
function propsTypeOf(statement: Node): Node | undefined {
  const declarations = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  const pattern = declarations.find(({ init }) => init && lastName(init) === '$$props')?.id;
  return (pattern?.typeAnnotation as Node | null | undefined) ?? undefined;
}

/** Before runes, a prop is a variable that the instance exports. */
function receiveProps(walk: Walk, statement: Node, props: Expression): void {
  if (statement.type !== 'ExportNamedDeclaration') return;
  const { declaration, specifiers } = statement;
  const isVariable = declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const';
  const names = [
    ...(isVariable ? hoist(walk, declaration).map((name) => [name, name] as const) : []),
    ...specifiers.map(({ local, exported }) => [lastName(local), lastName(exported)] as const),
  ];
  for (const [name, property] of names)
    walk.lookUp(name)?.values.push({ kind: 'member', object: props, property });
}
