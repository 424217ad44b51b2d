import type { Names } from '../../linking/members.ts';
import { impliesCount, pluralCategories } from '../../locales/pluralCategories.ts';
import type { Message } from '../../syntaxes/Message.ts';
import { listOf } from '../../text/phrasing.ts';
import type { MessageInput, MessageRule, MessageVerdict, Verdict } from '../Rule.ts';
import { isBranchAlternative } from './isBranchAlternative.ts';
import { softenForRareForm } from './rareForms.ts';

export const placeholderMismatch: MessageRule = {
  id: 'placeholder-mismatch',
  sparesRoutineText: true,
  check(input) {
    const { message, source } = input;
    const { arguments: names, references } = message.parts;
    if (names.length + references.length === 0 && !source?.parts.arguments.length) return undefined;
    if (message.problem || source?.problem || message.text.trim() === '') return undefined;
    return source ? compareWithSource(input, source) : compareWithCalls(input);
  },
};

function compareWithSource(input: MessageInput, source: Message): Verdict | undefined {
  const { message, context, plural } = input;
  const unknown = message.parts.arguments.filter(
    (name) =>
      !source.parts.arguments.includes(name) &&
      !(plural && (name === 'count' || plural.sourceArguments.includes(name))) &&
      !isPassedEverywhere(name, input) &&
      !mayInclude(name, source, input.sourceLocale, input),
  );
  const dropped = source.parts.printed.filter(
    (name) =>
      !message.parts.printed.includes(name) && !mayDrop(name, input) && !printsCountOtherwise(name, input),
  );
  if (unknown.length === 0 && dropped.length === 0) return undefined;

  const spell = (names: string[]): string => listOf(names.map(context.runtime.syntax.spell));
  const quoted = dropped.filter((name) => message.text.includes(`'${context.runtime.syntax.spell(name)}`));
  const clauses = [
    ...(unknown.length > 0 ? [`uses ${spell(unknown)}, which the source message does not have`] : []),
    ...(dropped.length > 0 ? [`leaves out ${spell(dropped)}`] : []),
  ];
  const cause =
    quoted.length > 0 ? `, because an apostrophe before a brace starts a quotation (write it twice)` : '';
  const verdict: Verdict = {
    severity: 'error',
    message: `The translation ${clauses.join(', and ')}${cause}.`,
  };
  return unknown.length > 0 ? verdict : softenForRareForm(verdict, input);
}

function compareWithCalls({ message, locale, context }: MessageInput): MessageVerdict | undefined {
  const own = message.parts.arguments;
  const needed =
    message.parts.references.length > 0
      ? [...new Set([...own, ...context.includedBy(message, locale).needed])]
      : own;
  const { globalValues, syntax } = context.runtime;
  for (const call of context.callSites()) {
    if (!call.isRequired || call.rendering === 'raw' || call.values.isOpen || globalValues.isOpen) continue;
    const unfilled = needed.filter((name) => !holds(call.values, name) && !holds(globalValues, name));
    if (unfilled.length === 0) continue;
    return {
      severity: 'error',
      message: `The call does not pass ${listOf(unfilled.map(syntax.spell))}, which its message needs.`,
      call,
    };
  }
  return undefined;
}

/** `{{user.name}}` is filled from the value `user`. */
function holds({ names }: Names, argument: string): boolean {
  return names.some((name) => argument === name || argument.startsWith(`${name}.`));
}

function isPassedEverywhere(name: string, { context }: MessageInput): boolean {
  const calls = context.callSites();
  return (
    holds(context.runtime.globalValues, name) ||
    (calls.length > 0 && calls.every(({ values }) => holds(values, name)))
  );
}

/** `{n}` and `{count}` are one number, and a call may pass it once more, formatted. */
function printsCountOtherwise(dropped: string, input: MessageInput): boolean {
  const { countNames } = input.context.runtime.syntax;
  return input.message.parts.printed.some(
    (name) =>
      (countNames?.includes(name) || countNames?.includes(dropped)) &&
      !input.source?.parts.printed.includes(name) &&
      isPassedEverywhere(name, input),
  );
}

function mayInclude(name: string, message: Message, locale: string, { context }: MessageInput): boolean {
  if (message.parts.references.length === 0) return false;
  const { possible, isOpen } = context.includedBy(message, locale);
  return isOpen || possible.includes(name);
}

function mayDrop(name: string, input: MessageInput): boolean {
  const { message, locale, plural, source, context } = input;
  if (source && isBranchAlternative(name, 'argument', source, message)) return true;
  if (mayInclude(name, message, locale, input)) return true;
  if (name === 'count' && plural) return impliesCount(locale, plural.type, plural.category);
  if (name === 'count' && context.hasPluralForms() && pluralCategories(locale, 'cardinal')?.has('one')) {
    return impliesCount(locale, 'cardinal', 'one');
  }
  // The source may print a value only in a branch that this language has no use for.
  const isInSelect = source?.parts.choices.some(({ type }) => type === 'select') ?? false;
  return isInSelect && message.parts.arguments.includes(name);
}
