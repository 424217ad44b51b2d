import type { Group } from '../../createTreeFormat.ts';
import type { FileOrigin } from '../../Format.ts';
import type { Splice } from '../applySplices.ts';
import type { EditableText } from '../openText.ts';

/** An object as it is written. */
export interface Block {
  start: number;
  end: number;
  slots: Slot[];
}

/** One member as it is written. A spread has no name. */
export interface Slot {
  name: string | undefined;
  start: number;
  end: number;
  valueStart: number;
  valueEnd: number;
  /** Its value is code, not a literal. */
  isComputed?: boolean;
  /** It is an alias or a merge, and so follows what it refers to. */
  isReference?: boolean;
}

/** A value to write. A group is a map of further ones. */
export interface Draft {
  value: unknown;
  comment?: string | undefined;
}
export type DraftGroup = Map<string, Draft>;

export interface BlockChange {
  replaced: Map<Slot, unknown>;
  removed: Set<Slot>;
  /** By the slot that they follow. Those under undefined come first. */
  added: Map<Slot | undefined, DraftGroup>;
}

/** Where the objects of one file are, and how to change them in its style. */
export interface Layout {
  blocks: Block[];
  render(block: Block, change: BlockChange): Splice[];
}

export interface Page extends Pick<EditableText, 'text' | 'codePage'> {
  path: string;
  /** The text to take the style from: the file's own, unless it has no entries yet. */
  sample: string;
}

/** What the editor of trees needs to know of a format. */
export interface TreeSyntax {
  readTree(text: string, origin: FileOrigin): Group;
  layOut(page: Page): Layout;
  /** A file without entries. */
  createBlank(locale: string, model: { text: string; origin: FileOrigin } | undefined): string;
  /** Gives an object to a file that says in another way that it has no entries. */
  prepare?(text: string, blank: string): string;
  /** Whether a group that is written elsewhere may be replaced with a copy, so as to change it. */
  copiesSharedGroups?: boolean;
  /** The key that a member is metadata of, or else its own name. Metadata can be removed as a whole. */
  subjectOf?: (name: string) => string;
}

export function isDraftGroup(value: unknown): value is DraftGroup {
  return value instanceof Map;
}

/** The members of a draft's group, or of an object inside an array. */
export function membersOf(value: unknown): [string, Draft][] | undefined {
  if (isDraftGroup(value)) return [...value];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  return Object.entries(value).map(([name, member]) => [name, { value: member }]);
}
