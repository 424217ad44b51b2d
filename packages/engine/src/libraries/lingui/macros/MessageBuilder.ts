import type { Node } from 'oxc-parser';
import { lastName } from '../../../scanners/javascript/names.ts';

export interface MacroSettings {
  /** Up to version 4, the macros clean up white space by rules of their own. */
  isLegacy: boolean;
  /** The modules that export macros. */
  packages: readonly string[];
  /** The attribute that names the tag of an element. */
  tagAttribute: string | undefined;
  /** The tag of each kind of element that is not to be numbered. */
  tagNames: ReadonlyMap<string, string>;
}

/** What the macros of one file share. */
export interface MacroScope {
  settings: MacroSettings;
  text: string;
  /** The name under which Lingui exports the macro that a node refers to. */
  macroOf(node: Node): string | undefined;
  /** Macros that are part of an outer macro's message. */
  absorbed: Set<Node>;
}

/** Names the arguments and tags of one message, in the order in which Lingui numbers them. */
export class MessageBuilder {
  readonly scope: MacroScope;
  readonly values: string[] = [];
  readonly tags: string[] = [];
  /** Code that is passed as a value, and so is not part of the message. */
  readonly holes: Node[] = [];
  private nextValue = 0;
  private nextTag = 0;

  constructor(scope: MacroScope) {
    this.scope = scope;
  }

  nameValue(node: Node): string {
    const name = this.labelOf(node) ?? String(this.nextValue++);
    this.values.push(name);
    this.holes.push(node);
    return name;
  }

  nameTag(given: string | undefined): string {
    const name = given ?? String(this.nextTag++);
    this.tags.push(name);
    return name;
  }

  private labelOf(node: Node): string | undefined {
    if (node.type === 'Identifier') return node.name;
    if (this.scope.settings.isLegacy) return undefined;
    if (node.type === 'TSAsExpression') return this.labelOf(node.expression);
    const isPh = node.type === 'CallExpression' && this.scope.macroOf(node.callee) === 'ph';
    const label = isPh ? node.arguments[0] : node;
    const [property] = label?.type === 'ObjectExpression' ? label.properties : [];
    return property?.type === 'Property' ? lastName(property.key) : undefined;
  }
}

export function spellChoice(name: string, macro: string, branches: ReadonlyMap<string, string>): string {
  const type = macro.toLowerCase();
  const offset = type === 'select' ? undefined : branches.get('offset');
  const options = [...branches]
    .filter(([selector]) => offset === undefined || selector !== 'offset')
    .map(([selector, text]) => `${selector} {${text}}`);
  return `{${name}, ${type}, ${[...(offset === undefined ? [] : [`offset:${offset}`]), ...options].join(' ')}}`;
}
