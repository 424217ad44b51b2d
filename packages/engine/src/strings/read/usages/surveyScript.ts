import type { Node } from 'oxc-parser';
import { parseProgram } from '../../../scanners/javascript/parseProgram.ts';
import type { Holder, Surveyor } from './Surroundings.ts';
import { surveyMarkup } from './surveyMarkup.ts';

const FUNCTION = /^(?:Arrow)?Function(?:Expression|Declaration)$/;
const IS_COMPONENT = /^(?:[A-Z](?![A-Z\d_]*$)|use[A-Z])/;

/** JavaScript and TypeScript, with JSX and with Angular's inline templates. */
export function surveyScript(path: string, text: string): Surveyor {
  const { program } = parseProgram(path, text);
  const templates = new Map<Node, Surveyor>();

  return (offset) => {
    const chain = chainTo(program, offset);
    const component = componentOf(chain);
    const [template, parent] = chain;
    if (
      template &&
      parent?.type === 'Property' &&
      nameOf(parent.key) === 'template' &&
      template.start < offset
    ) {
      const survey = templates.get(template) ?? surveyMarkup(text.slice(template.start, template.end));
      templates.set(template, survey);
      return { holders: survey(offset - template.start).holders, component };
    }
    return { holders: holdersIn(chain, offset), component };
  };
}

/** The nodes that begin before an offset and end after it, innermost first. */
function chainTo(root: Node, offset: number): Node[] {
  const covers = (value: unknown): value is Node => {
    const node = value as Partial<Node & { decorators: Node[]; declaration: Node }> | null;
    if (!node?.type || node.type === 'TemplateElement' || offset >= (node.end ?? 0)) return false;
    // A decorator may stand before the `export` of its class.
    return (node.start ?? 0) <= offset || (node.decorators?.some(covers) ?? covers(node.declaration));
  };
  const chain: Node[] = [];
  for (let node: Node | undefined = root; node; node = Object.values(node).flat().find(covers))
    chain.unshift(node);
  return chain;
}

function holdersIn(chain: readonly Node[], offset: number): Holder[] {
  const holders: Holder[] = [];
  for (const node of chain) {
    // The translator's own call starts at the offset.
    if (node.start === offset && node.type !== 'Property') continue;
    if (node.type === 'ExpressionStatement' || node.type === 'FunctionDeclaration') break;
    const holder = holderOf(node);
    if (holder) holders.push(holder);
    if (holder?.kind === 'variable') break;
  }
  return holders;
}

function holderOf(node: Node): Holder | undefined {
  switch (node.type) {
    case 'JSXElement':
      return { kind: 'element', name: nameOf(node.openingElement.name) };
    case 'JSXAttribute':
      return { kind: 'attribute', name: nameOf(node.name) };
    case 'CallExpression':
    case 'NewExpression':
      return { kind: 'call', name: nameOf(node.callee) };
    case 'ArrayExpression':
      return { kind: 'list', name: '' };
    case 'Property':
      return node.computed ? undefined : { kind: 'property', name: nameOf(node.key) };
    case 'VariableDeclarator':
      return { kind: 'variable', name: FUNCTION.test(node.init?.type ?? '') ? '' : nameOf(node.id) };
    case 'AssignmentExpression':
      return { kind: 'variable', name: nameOf(node.left) };
    case 'PropertyDefinition':
      return { kind: 'variable', name: nameOf(node.key) };
    default:
      return undefined;
  }
}

/** The innermost class, component or hook; else the outermost function that has a name, or the constant that holds it all. */
function componentOf(chain: readonly Node[]): string | undefined {
  const names = chain.flatMap((node, index) => {
    if (node.type === 'ClassDeclaration' || node.type === 'FunctionDeclaration') return node.id?.name ?? [];
    if (node.type !== 'VariableDeclarator') return [];
    // Also `const Card = memo(() => …)`.
    const inner = chain
      .slice(0, index)
      .findLast(({ type }) => !/^(?:CallExpression|TS\w+Expression)$/.test(type));
    return FUNCTION.test(inner?.type ?? '') ? nameOf(node.id) || [] : [];
  });
  const top = chain.findLast((node) => node.type === 'VariableDeclarator');
  const isTopLevel = top && !chain.slice(chain.indexOf(top)).some(({ type }) => FUNCTION.test(type));
  return (
    names.find((name) => IS_COMPONENT.test(name)) ??
    names.at(-1) ??
    ((isTopLevel && nameOf(top.id)) || undefined)
  );
}

function nameOf(node: Node): string {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
    case 'PrivateIdentifier':
      return node.name;
    case 'Literal':
      return String(node.value);
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return [nameOf(node.object), nameOf(node.property)].filter(Boolean).join('.');
    default:
      return '';
  }
}
