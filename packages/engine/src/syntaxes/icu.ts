import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { excerpt } from '../text/phrasing.ts';
import { limitNesting, NESTS_TOO_DEEPLY } from './limitNesting.ts';
import { parseCommonIcu } from './parseCommonIcu.ts';
import type { MessageNode, ParseResult, Syntax, SyntaxProblem } from './Syntax.ts';
import type { SpecOf } from './SyntaxSpec.ts';

const SPECIAL = /[{<]|'['}>]/;

const REASONS: Record<string, string> = {
  DUPLICATE_PLURAL_ARGUMENT_SELECTOR: 'a plural form is repeated',
  DUPLICATE_SELECT_ARGUMENT_SELECTOR: 'a select branch is repeated',
  EMPTY_ARGUMENT: 'a placeholder has no name',
  EXPECT_ARGUMENT_CLOSING_BRACE: 'a brace is not closed',
  EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT: 'a plural form has no text in braces',
  EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT: 'a select branch has no text in braces',
  INVALID_ARGUMENT_TYPE: 'the type of a placeholder is unknown',
  INVALID_TAG: 'a tag is malformed or has attributes',
  INVALID_TAG_NAME: 'a tag has an invalid name',
  MALFORMED_ARGUMENT: 'a placeholder is malformed',
  MISSING_OTHER_CLAUSE: 'the "other" branch is missing',
  UNCLOSED_TAG: 'a tag is not closed',
  UNMATCHED_CLOSING_TAG: 'a closing tag matches no opening tag',
};

/** ICU MessageFormat, as FormatJS reads it. */
export function createIcuSyntax(options: Omit<SpecOf<'icu'>, 'id'>): Syntax {
  const { tags, hasLegacyEscapes } = options;
  function parseMessage(text: string): ParseResult {
    if (!SPECIAL.test(text)) return [text];
    return (tags || !text.includes('<') ? parseCommonIcu(text) : undefined) ?? parseFully(text, { tags });
  }
  return {
    spec: { id: 'icu', ...options },
    spell: (argument) => `{${argument}}`,
    parse: hasLegacyEscapes
      ? (text) => parseMessage(withModernEscapes(text))
      : Object.assign(parseMessage, { marks: '{<' }),
  };
}

function withModernEscapes(text: string): string {
  return text.replaceAll("'", "''").replaceAll(/(?:\\[{}])+/g, (run) => `'${run.replaceAll('\\', '')}'`);
}

export function parseFully(text: string, { tags }: { tags: boolean }): ParseResult {
  try {
    return limitNesting(toNodes(parse(text, { ignoreTag: !tags }), ''));
  } catch (error) {
    return error instanceof RangeError && error.message.includes('call stack')
      ? NESTS_TOO_DEEPLY
      : describe(error, text);
  }
}

function toNodes(elements: MessageFormatElement[], pluralArgument: string): MessageNode[] {
  return elements.map((element): MessageNode => {
    switch (element.type) {
      case TYPE.literal:
        return element.value;
      case TYPE.pound:
        return { kind: 'argument', name: pluralArgument, format: 'number' };
      case TYPE.argument:
        return { kind: 'argument', name: element.value };
      case TYPE.tag:
        return { kind: 'tag', name: element.value, children: toNodes(element.children, pluralArgument) };
      case TYPE.select:
      case TYPE.plural: {
        const type = element.type === TYPE.select ? 'select' : (element.pluralType ?? 'cardinal');
        const branches = new Map<string, MessageNode[]>();
        for (const [selector, option] of Object.entries(element.options)) {
          branches.set(selector, toNodes(option.value, type === 'select' ? pluralArgument : element.value));
        }
        const offset = element.type === TYPE.plural ? element.offset : 0;
        return { kind: 'choice', name: element.value, type, branches, ...(offset !== 0 && { offset }) };
      }
      default:
        return { kind: 'argument', name: element.value, format: TYPE[element.type] };
    }
  });
}

function describe(error: unknown, text: string): SyntaxProblem {
  const { message, location } = error as Error & { location?: { start: { offset: number } } };
  const reason = REASONS[message] ?? message.toLowerCase().replaceAll('_', ' ');
  // Some errors point past the fault, so the excerpt starts at the brace or tag that leads to it.
  const offset = location?.start.offset ?? 0;
  const about = message.includes('TAG') ? 'tag' : 'syntax';
  const start = Math.max(0, text.lastIndexOf(about === 'tag' ? '<' : '{', offset));
  return { about, reason: `${reason} at ${excerpt(text.slice(start))}` };
}
