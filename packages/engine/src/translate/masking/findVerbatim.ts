import type { TermFinder } from '../../glossary/types.ts';
import { findCode, SLOT } from '../../qa/wording/Phrase.ts';

export interface Stretch {
  start: number;
  end: number;
}

const LINE_BREAK = /(?<![ \t])[ \t]*(?:[\n\r\u2028\u2029]\s*|\t[ \t]*)/g;
/** What the app's own code may fill in, though the library takes it for text. */
const FOREIGN_PLACEHOLDER = /\$?\{{1,3}[\w.$-]*\}{1,3}|(?<![\d%])%(?:\d\$)?[sd@](?!\w)/g;
const ENTITY = /&#?\w{1,30};/g;
const CONTROL = /[^\P{Cc}\n\r\t]+/gu;
/** Markdown's emphasis, which only looks like an identifier. */
const STRESSED = /^(?:_+[a-z]+_*|[a-z]+_+)$/i;
const UNIT = /^\/[a-z]+$/i;

/** The stretches of a message's text that are no prose, in order: code, addresses, entities, breaks and names. */
export function findVerbatim(text: string, findNames: TermFinder<unknown> | undefined): Stretch[] {
  const matches = (pattern: RegExp): Stretch[] =>
    Array.from(text.matchAll(pattern), ({ 0: match, index }) => ({
      start: index,
      end: index + match.length,
    }));
  // A path would run on through `&nbsp;`.
  const spaced = text.replaceAll('&nbsp;', (entity) => ' '.repeat(entity.length));
  const code = findCode(spaced).filter(({ start, end }) => {
    const match = text.slice(start, end);
    return !STRESSED.test(match) && !(UNIT.test(match) && text[start - 1] === SLOT);
  });
  const all = [
    ...code,
    ...[LINE_BREAK, FOREIGN_PLACEHOLDER, ENTITY, CONTROL].flatMap(matches),
    ...(findNames?.(text) ?? []),
  ];

  const merged: Stretch[] = [];
  for (const { start, end } of all.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}
