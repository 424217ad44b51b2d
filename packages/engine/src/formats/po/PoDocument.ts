import { FormatError } from '../createTreeFormat.ts';
import type { Splice } from '../write/applySplices.ts';
import { gettextKey } from './gettextKey.ts';
import { declaredFormsOf, type Item, readItems, type ReadOptions } from './readItems.ts';
import type { WrittenItem } from './spellItem.ts';

const COMMENT_LINES = /^(?:#.*(?:\r\n?|\n))+/gm;

/** A PO file's entries by key, with where they are written. */
export class PoDocument {
  readonly text: string;
  readonly items: readonly Item[];
  /** Without the header. Of the entries of a repeated key, the last one counts. */
  readonly byName = new Map<string, Item[]>();
  readonly declaredForms: number | undefined;
  readonly options: ReadOptions;

  /** Throws if it does not parse. */
  constructor(text: string, options: ReadOptions) {
    const items = readItems(text, options);
    if (!Array.isArray(items)) throw new FormatError(items.message, items.offset);
    this.text = text;
    this.items = items;
    this.options = options;
    for (const item of items) {
      const name = gettextKey(item.id, item.context);
      this.byName.set(name, [...(this.byName.get(name) ?? []), item]);
    }
    this.declaredForms = declaredFormsOf(items);
    this.byName.delete('');
  }

  find(name: string): WrittenItem | undefined {
    const item = this.byName.get(name)?.at(-1);
    return item && { item, text: this.text };
  }

  /** Removes lines with the blank line before them. */
  removal(start: number, end: number): Splice {
    let from = start;
    while (from > 0 && /\s/.test(this.text.charAt(from - 1))) from--;
    return { start: from, end, text: '' };
  }

  /** gettext refuses a file that has a key both as an entry and as an obsolete one. */
  removeObsolete(names: ReadonlySet<string>): Splice[] {
    if (names.size === 0 || !this.text.includes('#~')) return [];
    return [...this.text.matchAll(COMMENT_LINES)].flatMap(({ 0: lines, index }) => {
      const revived = readItems(lines.replaceAll(/^#~(?!\|)/gm, ''), this.options);
      const [item, another] = Array.isArray(revived) ? revived : [];
      const isRevived = item && !another && names.has(gettextKey(item.id, item.context));
      return isRevived ? this.removal(index, index + lines.trimEnd().length) : [];
    });
  }
}
