import { MAX_DEPTH } from './flattenTree.ts';
import type { FileOrigin, Format, KeyPath, ParsedFile } from './Format.ts';

/** An object of a locale file. One group may appear in many places, through an alias or a constant. */
export class Group {
  readonly members = new Map<string, Member>();
  /** It has further members, which only running the file would tell. */
  isOpen = false;
  /** Where it begins, if that is not at its name: in a file of its own, or amid code. */
  offset: number | undefined;
  /** Where the object that spells it begins. One that is merged from several has none. */
  literal: number | undefined;

  constructor(literal?: number) {
    this.literal = literal;
  }

  define(name: string, value: unknown, offset: number): void {
    this.members.set(name, {
      value,
      offset,
      isRepeated: this.members.get(name)?.isMerged === false,
      isMerged: false,
    });
  }

  /** Replacing a member that was merged in is meant, so it is no duplicate. */
  merge(name: string, value: unknown, offset: number): void {
    this.members.set(name, { value, offset, isRepeated: false, isMerged: true });
  }
}

export interface Member {
  /** A group, an array or a scalar. */
  value: unknown;
  offset: number;
  isRepeated: boolean;
  isMerged: boolean;
}

/** Thrown by a reader, with a clause that names the cause. */
export class FormatError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export const TOO_DEEP = `it nests more than ${MAX_DEPTH} levels deep`;
export const NO_OBJECT = 'the top level must be an object of messages';
/** Far above any real file, and far below what a few lines of aliases can multiply to. */
export const MAX_VALUES = 1_000_000;
export const TOO_MANY_VALUES = 'its references expand to over a million values';

export interface TreeFormat extends Format {
  /** Throws a `FormatError` where `parse` reports one. */
  readTree(text: string, origin?: FileOrigin): Group;
}

/** A format whose parser knows positions anyway, and so needs only to build groups. */
export function createTreeFormat(read: (text: string, origin: FileOrigin | undefined) => Group): TreeFormat {
  return {
    readTree: read,
    parse(text, origin) {
      try {
        return flatten(read(text, origin));
      } catch (error) {
        if (error instanceof RangeError) return failure(TOO_DEEP, 0);
        if (error instanceof FormatError) return failure(error.message, error.offset);
        throw error;
      }
    },
    locate(text, paths, origin) {
      try {
        const root = read(text, origin);
        return paths.map((path) => offsetOf(root, path));
      } catch (error) {
        if (error instanceof RangeError || error instanceof FormatError) return paths.map(() => 0);
        throw error;
      }
    },
  };
}

function failure(message: string, offset: number): ParsedFile {
  return { entries: [], duplicates: [], error: { message, offset } };
}

export function flatten(root: Group): ParsedFile {
  const parsed: ParsedFile = { entries: [], duplicates: [] };
  let values = 0;

  function count(depth: number): void {
    if (depth > MAX_DEPTH) throw new FormatError(TOO_DEEP, 0);
    if (++values > MAX_VALUES) throw new FormatError(TOO_MANY_VALUES, 0);
  }

  function toData(value: unknown, depth: number): unknown {
    count(depth);
    if (Array.isArray(value)) return value.map((item) => toData(item, depth + 1));
    if (!(value instanceof Group)) return value;
    return Object.fromEntries(Array.from(value.members, ([name, it]) => [name, toData(it.value, depth + 1)]));
  }

  function walk(group: Group, parents: KeyPath): void {
    count(parents.length + 1);
    if (group.isOpen) (parsed.openGroups ??= []).push(parents);
    for (const [name, { value, offset, isRepeated }] of group.members) {
      if (isRepeated) parsed.duplicates.push({ path: [...parents, name], offset });
      if (value instanceof Group) walk(value, [...parents, name]);
      else if (name !== '$schema')
        parsed.entries.push({ parents, name, value: toData(value, parents.length) });
    }
  }

  walk(root, []);
  return parsed;
}

export function offsetOf(root: Group, path: KeyPath): number {
  let offset = 0;
  let node: unknown = root;
  for (const name of path) {
    const member: Member | undefined = node instanceof Group ? node.members.get(name) : undefined;
    if (!member) return (node instanceof Group ? node.offset : undefined) ?? offset;
    ({ offset, value: node } = member);
  }
  return offset;
}
