import type { PluralType } from '../locales/pluralCategories.ts';
import type { Severity } from '../report/vocabulary.ts';
import type { SyntaxSpec } from './SyntaxSpec.ts';

/** The tree that every syntax parses into. A string is literal text. */
export type MessageNode =
  | string
  | { kind: 'argument'; name: string; format?: string }
  | { kind: 'tag'; name: string; children: MessageNode[] }
  /** An opening or closing tag without its partner, in a syntax that prints it as text. */
  | { kind: 'stray-tag'; name: string; text: string }
  /** It is given the values of the call, and with `hasValues` further ones. */
  | { kind: 'reference'; key: string; hasValues?: true }
  | Choice;

export interface Choice {
  kind: 'choice';
  /** Empty where the count has no name. */
  name: string;
  type: PluralType | 'select';
  /** By selector: `one`, `=0`, `female`. */
  branches: Map<string, MessageNode[]>;
  /** ICU takes it off the count before it chooses a form and prints `#`. */
  offset?: number;
}

export interface SyntaxProblem {
  about: 'tag' | 'syntax';
  /** A clause that fits into a sentence: "a brace is not closed". */
  reason: string;
}

export type ParseResult = MessageNode[] | SyntaxProblem;

export interface Syntax {
  spec: SyntaxSpec;
  /** `marks` is ASCII punctuation without any of which a message is plain text. */
  parse: ((text: string) => ParseResult) & { marks?: string | undefined };
  /** An argument as a message spells it, for findings. */
  spell(argument: string): string;
  /** What every reference to another message contains, so that the rest need not be parsed to find them. */
  referenceMark?: string;
  /** A tag that the call does not supply is left out, and its text still shows. */
  skipsUnknownTags?: boolean;
  /** The arguments under which a call's count is known, any of which may print it. */
  countNames?: readonly string[];
  /** For a syntax whose branches are not chosen as those of ICU are. */
  judgeChoice?(choice: Choice, locale: string): { severity: Severity; message: string } | undefined;
}
