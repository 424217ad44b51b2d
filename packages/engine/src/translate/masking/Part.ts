import type { Choice } from '../../syntaxes/Syntax.ts';
import type { Segment } from '../types.ts';

/** A message as a row of parts. Unlike its tree, it keeps how each is spelled. A string is text, without escapes. */
export type Part = string | Markup | Fork;

export interface Markup {
  kind: 'placeholder' | 'reference' | 'open' | 'close' | 'tag';
  raw: string;
  /** Of the argument or the tag. */
  name: string;
  /** What to tell an engine that it is, where `raw` does not say. */
  meaning?: string | undefined;
  /** For ICU's `#`: the offset of its plural. */
  offset?: number;
}

/** A plural or a select. */
export interface Fork extends Pick<Choice, 'name' | 'type'> {
  kind: 'fork';
  /** `{count, plural, offset:1`. Empty for forms between pipes. */
  head: string;
  offset: number;
  branches: Branch[];
}

export interface Branch {
  selector: string;
  parts: Part[];
  form?: Form | undefined;
}

/** A plural form of the target language. */
export interface Form extends NonNullable<Segment['form']> {
  /** The arguments that may print the count. Empty for an ordinal, which no plain number can stand for. */
  names: readonly string[];
}

/** Between a text and its parts. */
export interface Notation {
  read(text: string): Part[];
  print(parts: readonly Part[]): string;
}

export function isFork(part: Part): part is Fork {
  return typeof part !== 'string' && part.kind === 'fork';
}

/** In the order in which it is written, that of every branch included. */
export function markupIn(parts: readonly Part[]): Markup[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    return isFork(part) ? part.branches.flatMap((branch) => markupIn(branch.parts)) : [part];
  });
}

export function joinTexts(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  }
  return joined;
}
