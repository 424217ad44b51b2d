import { type ElementNode, NodeTypes, parse } from '@vue/compiler-dom';
import {
  addDirectives,
  failureOf,
  parseScript,
  scanComponent,
  Unreadable,
} from '../components/scanComponent.ts';
import type { CustomBlock, FileFacts, ObjectExpression } from '../facts.ts';
import { visitBlock } from '../javascript/statements.ts';
import type { Walk } from '../javascript/Walk.ts';
import { describeInstance } from './describeInstance.ts';
import { simplifyScript } from './simplifyScript.ts';
import { attributeOf, visitTemplate } from './visitTemplate.ts';

const STANDARD_BLOCKS = new Set(['template', 'script', 'style']);
const SCRIPT_LANGUAGE = /^(?:[jt]sx?|typescript|babel)$/;

/** A single-file component of Vue 2 or 3. */
export function scanVue(path: string, text: string): FileFacts {
  return scanComponent(path, text, (walk) => {
    const blocks = parseBlocks(text);
    const scripts = blocks
      .filter(({ tag }) => tag === 'script')
      .map((block) => {
        const language = languageOf(block) ?? 'js';
        const start = block.innerLoc?.start.offset ?? 0;
        if (!SCRIPT_LANGUAGE.test(language))
          throw new Unreadable(`scripts in ${language} are not supported`, start);
        return parseScript(contentOf(text, block), start, language === 'typescript' ? 'ts' : language);
      });
    addDirectives(walk, text, scripts);

    const statements = scripts.flatMap((script) => script.statements);
    const macros = simplifyScript(statements);
    walk.declare('this');
    walk.declare('$props');
    visitBlock(walk, statements);
    const instance = describeInstance(walk, macros, statements);

    const custom = blocks.filter(({ tag }) => !STANDARD_BLOCKS.has(tag));
    if (custom.length > 0) walk.facts.blocks = custom.map((block) => toCustomBlock(text, block));

    const template = blocks.find(({ tag }) => tag === 'template');
    if (!template) return;
    const language = languageOf(template) ?? 'html';
    if (language !== 'html') {
      const reason = `templates in ${language} are not supported`;
      walk.facts.failure = failureOf(contentOf(text, template), reason, template.loc.start.offset);
      return;
    }
    walk.inScope(() => {
      const hasSetup = blocks.some((block) => block.tag === 'script' && attributeOf(block, 'setup'));
      declareMembers(walk, instance, contentOf(text, template), { hasSetup });
      visitTemplate(walk, template);
    });
  });
}

function parseBlocks(text: string): ElementNode[] {
  // The parser recovers from what Vue 2 allowed and Vue 3 does not, such as a stray closing tag.
  const { children } = parse(text, { parseMode: 'sfc', onError() {}, onWarn() {} });
  return children.filter((node) => node.type === NodeTypes.ELEMENT);
}

/** A template names the members of the instance without `this`, and may assign to them. */
function declareMembers(
  walk: Walk,
  instance: ObjectExpression,
  template: string,
  { hasSetup }: { hasSetup: boolean },
): void {
  for (const [name, value] of instance.properties) {
    if (hasSetup && walk.lookUp(name)) continue;
    const variable = walk.declare(name);
    variable.values.push(value);
    instance.properties.set(name, variable);
  }
  for (const property of new Set(template.match(/\$[a-z]\w*/gi))) {
    if (!walk.lookUp(property))
      walk.declare(property).values.push({ kind: 'member', object: instance, property });
  }
}

function languageOf(block: ElementNode): string | undefined {
  return attributeOf(block, 'lang')?.value?.content || undefined;
}

function contentOf(text: string, { innerLoc, children }: ElementNode): string {
  // A block that is never closed has no end of its own.
  const end = Math.max(innerLoc?.end?.offset ?? 0, children.at(-1)?.loc.end?.offset ?? 0);
  return innerLoc ? text.slice(innerLoc.start.offset, end) : '';
}

function toCustomBlock(text: string, block: ElementNode): CustomBlock {
  const attributes = block.props.flatMap((prop) =>
    prop.type === NodeTypes.ATTRIBUTE ? [[prop.name, prop.value?.content ?? ''] as const] : [],
  );
  return {
    name: block.tag,
    attributes: new Map(attributes),
    text: contentOf(text, block),
    offset: block.innerLoc?.start.offset ?? 0,
  };
}
