import { isUtf8 } from 'node:buffer';
import type { Position } from '../../../text/positions.ts';
import { punctuationIn } from '../../../text/punctuation.ts';
import { MAX_DEPTH } from '../../flattenTree.ts';
import type { Entry, KeyPath, Outline, Outliner } from '../../Format.ts';
import { Cursor, QUOTE, UNUSUAL } from './Cursor.ts';
import { isSpelledAt, type KeyNode, KeyTree } from './KeyTree.ts';
import { LazyEntry } from './LazyEntry.ts';

const [OPEN, CLOSE, COLON, COMMA] = [0x7b, 0x7d, 0x3a, 0x2c];
const ESCAPE = punctuationIn('\\');

/** False for ASCII's space, and for the first bytes of all other white space. */
function startsVisibly(byte: number): boolean {
  return byte > QUOTE && byte !== 0xc2 && byte !== 0xef && (byte < 0xe1 || byte > 0xe3);
}

class Reader {
  readonly entries: Entry[] = [];
  private readonly cursor: Cursor;
  private readonly keys: KeyTree;
  /** The line and column of each key that this file has, by twice its id. */
  private places: Int32Array;
  private previous: KeyNode;

  constructor(bytes: Buffer, keys: KeyTree) {
    this.cursor = new Cursor(bytes);
    this.keys = keys;
    this.places = new Int32Array(keys.size * 2 + 64);
    this.previous = keys.root;
    this.readGroup(keys.root, 1);
    if (!this.cursor.isAtEnd) throw UNUSUAL;
  }

  positionOf(path: KeyPath): Position {
    let position = { line: 1, column: 1 };
    let node: KeyNode | undefined = this.keys.root;
    for (const name of path) {
      node = node.members?.byName.get(name);
      const line = node && this.places[node.id * 2];
      if (!node || !line) break;
      position = { line, column: this.places[node.id * 2 + 1] as number };
    }
    return position;
  }

  private readGroup(group: KeyNode, depth: number): void {
    const { cursor } = this;
    if (depth > MAX_DEPTH) throw UNUSUAL;
    cursor.take(OPEN);
    for (let isFirst = true; cursor.peek() !== CLOSE; isFirst = false) {
      if (!isFirst) cursor.take(COMMA);
      const node = this.readKey(group);
      cursor.take(COLON);
      if (cursor.peek() === OPEN) this.readGroup(node, depth + 1);
      else {
        const entry = this.readLeaf(node, depth);
        if (depth > 1 || node.name !== '$schema') this.entries.push(entry);
      }
    }
    cursor.at++;
  }

  private readKey(group: KeyNode): KeyNode {
    const { cursor } = this;
    if (cursor.peek() !== QUOTE) throw UNUSUAL;
    const { bytes, at, line, column } = cursor;
    let node = this.previous.next;
    if (node?.parent === group && isSpelledAt(node, bytes, at)) {
      cursor.skip(node.end - node.start, node.name.length + 2);
    } else {
      cursor.skipString();
      const isEscaped = (cursor.punctuation & ESCAPE) !== 0;
      const name = isEscaped
        ? (cursor.parseFrom(at) as string)
        : bytes.toString('utf8', at + 1, cursor.at - 1);
      // A name with escapes is longer as written, so it is never guessed.
      node = this.keys.member(group, name, bytes, at, cursor.at);
      if (!isEscaped && isSpelledAt(node, bytes, at)) this.previous.next = node;
    }
    this.previous = node;
    this.place(node.id * 2, line, column);
    return node;
  }

  private place(slot: number, line: number, column: number): void {
    if (slot >= this.places.length) {
      const larger = new Int32Array(slot * 2);
      larger.set(this.places);
      this.places = larger;
    }
    // A repeated key.
    if (this.places[slot] !== 0) throw UNUSUAL;
    this.places[slot] = line;
    this.places[slot + 1] = column;
  }

  private readLeaf(node: KeyNode, depth: number): Entry {
    const { cursor } = this;
    const { bytes, at } = cursor;
    if (bytes[at] === QUOTE) {
      cursor.skipString();
      const { length, punctuation } = cursor;
      if ((punctuation & ESCAPE) === 0 && startsVisibly(bytes[at + 1] as number)) {
        return new LazyEntry(node, bytes, at + 1, length, punctuation);
      }
    } else cursor.skipOther(depth);
    return { parents: node.parents, name: node.name, value: cursor.parseFrom(at) };
  }
}

/**
 * Reads well-formed UTF-8 JSON straight from its bytes. Decoding a file and building its objects
 * takes five times as long, and most translations are never looked at beyond their outline.
 */
export function createJsonOutliner(): Outliner {
  const keys = new KeyTree();
  return (content): Outline | undefined => {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
    if (!isUtf8(bytes) || bytes.includes('\uFFFD')) return undefined;
    try {
      const reader = new Reader(bytes, keys);
      return { entries: reader.entries, positionOf: (path) => reader.positionOf(path) };
    } catch (error) {
      if (error === UNUSUAL) return undefined;
      throw error;
    }
  };
}
