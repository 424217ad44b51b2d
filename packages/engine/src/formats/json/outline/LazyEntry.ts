import type { Entry, KeyPath } from '../../Format.ts';
import { QUOTE } from './Cursor.ts';

/** A message that stays in the file's bytes until someone asks for its text. */
export class LazyEntry implements Entry {
  readonly parents: KeyPath;
  readonly name: string;
  // Private, so that a copy of the entry with another value does not keep what was true of this one.
  readonly #bytes: Buffer;
  readonly #start: number;
  readonly #length: number;
  readonly #punctuation: number;

  constructor(
    key: Pick<Entry, 'parents' | 'name'>,
    bytes: Buffer,
    start: number,
    length: number,
    punctuation: number,
  ) {
    this.parents = key.parents;
    this.name = key.name;
    this.#bytes = bytes;
    this.#start = start;
    this.#length = length;
    this.#punctuation = punctuation;
  }

  get textLength(): number {
    return this.#length;
  }

  get punctuation(): number {
    return this.#punctuation;
  }

  get value(): string {
    let end = this.#start + this.#length;
    // It has no escapes, so the next quote ends it.
    while (this.#bytes[end] !== QUOTE) end++;
    return this.#bytes.toString('utf8', this.#start, end);
  }
}
