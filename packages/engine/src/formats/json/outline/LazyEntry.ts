import type { Entry, KeyPath } from '../../Format.ts';
import { QUOTE } from './Cursor.ts';

/** A message that stays in the file's bytes until someone asks for its text. */
export class LazyEntry implements Entry {
  // Only declared, as initializing fields twice shows at a million entries.
  declare readonly parents: KeyPath;
  declare readonly name: string;
  declare private readonly bytes: Buffer;
  declare private readonly start: number;
  declare private readonly size: number;
  declare private readonly marks: number;

  constructor(
    key: Pick<Entry, 'parents' | 'name'>,
    bytes: Buffer,
    start: number,
    length: number,
    punctuation: number,
  ) {
    this.parents = key.parents;
    this.name = key.name;
    this.bytes = bytes;
    this.start = start;
    this.size = length;
    this.marks = punctuation;
  }

  // Getters, so that a copy of the entry with another value does not keep what was true of this one.
  get textLength(): number {
    return this.size;
  }

  get punctuation(): number {
    return this.marks;
  }

  get value(): string {
    const { bytes, start } = this;
    let end = start + this.size;
    // It has no escapes, so the next quote ends it.
    while (bytes[end] !== QUOTE) end++;
    return bytes.toString(undefined, start, end);
  }
}
