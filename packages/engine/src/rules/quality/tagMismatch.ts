import type { Message } from '../../syntaxes/Message.ts';
import { listOf } from '../../text/phrasing.ts';
import type { MessageInput, MessageRule, MessageVerdict, Verdict } from '../Rule.ts';
import { isOnlyUsedRaw, rendersTags } from './callSites.ts';
import { isBranchAlternative } from './isBranchAlternative.ts';

/** Where a line breaks is the translator's choice. */
const LAYOUT_TAGS = new Set(['br', 'wbr']);

/** So is how a word is stressed: Chinese has no italics. */
const EMPHASIS = new Set(['b', 'em', 'i', 'strong', 'u']);

const spell = (tags: readonly string[]): string => listOf(tags.map((tag) => `<${tag}>`));

export const tagMismatch: MessageRule = {
  id: 'tag-mismatch',
  sparesRoutineText: true,
  check(input) {
    const { message, source } = input;
    if (message.problem) {
      if (message.problem.about !== 'tag' || isOnlyUsedRaw(input)) return undefined;
      return {
        severity: rendersTags(input) ? 'error' : 'warning',
        message: `The tags cannot be read: ${message.problem.reason}.`,
      };
    }
    if (message.parts.tags.length === 0 && !source?.parts.tags.length) return undefined;
    if (source?.problem || message.text.trim() === '') return undefined;
    return source ? compareWithSource(input, source) : compareWithCalls(input);
  },
};

function compareWithSource(input: MessageInput, source: Message): Verdict | undefined {
  const { tags, strayTags, references } = input.message.parts;
  const unpaired = strayTags.filter(
    (tag) => source.parts.tags.includes(tag) && !source.parts.strayTags.includes(tag),
  );
  if (unpaired.length > 0) {
    return {
      severity: 'warning',
      message: `The translation does not open and close ${spell(unpaired)} in pairs.`,
    };
  }

  const added = tags.filter(
    (tag) => !source.parts.tags.includes(tag) && !source.parts.strayTags.includes(tag),
  );
  const unknown =
    added.length > 0 && !isOnlyUsedRaw(input) ? added.filter((tag) => !isSupplied(tag, input)) : [];
  if (unknown.length > 0) {
    // An unknown numbered tag is skipped, and its text still shows.
    const breaks =
      rendersTags(input) &&
      !input.context.runtime.syntax.skipsUnknownTags &&
      unknown.some((tag) => !/^\d+$/.test(tag));
    return {
      severity: breaks ? 'error' : 'warning',
      message: `The translation uses ${spell(unknown)}, which the source message does not have as a tag.`,
    };
  }

  const isReplaced = (tag: string): boolean => EMPHASIS.has(tag) && added.some((it) => EMPHASIS.has(it));
  const dropped = source.parts.tags.filter(
    (tag) =>
      !tags.includes(tag) &&
      !LAYOUT_TAGS.has(tag) &&
      !isReplaced(tag) &&
      !isBranchAlternative(tag, 'tag', source, input.message),
  );
  if (dropped.length === 0 || references.length > 0) return undefined;
  return {
    severity: 'warning',
    message: `The translation leaves out ${spell(dropped)}, and with it the link or formatting.`,
  };
}

function isSupplied(tag: string, { context }: MessageInput): boolean {
  const calls = context.callSites();
  return (
    calls.length > 0 && calls.every(({ rendering, tags }) => rendering === 'rich' && tags.names.includes(tag))
  );
}

function compareWithCalls({ message, context }: MessageInput): MessageVerdict | undefined {
  for (const call of context.callSites()) {
    const { isRequired, rendering, tags } = call;
    const needsTags = rendering === 'rich' || (rendering === 'text' && context.runtime.tagsAreArguments);
    if (!isRequired || !needsTags || tags.isOpen) continue;
    const unsupplied = message.parts.tags.filter((tag) => !tags.names.includes(tag) && !/^\d+$/.test(tag));
    if (unsupplied.length === 0) continue;
    return {
      severity: rendering === 'rich' && !context.runtime.syntax.skipsUnknownTags ? 'error' : 'warning',
      message: `The call does not supply ${spell(unsupplied)}, which its message uses.`,
      call,
    };
  }
  return undefined;
}
