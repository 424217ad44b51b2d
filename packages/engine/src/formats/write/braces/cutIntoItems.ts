import type { Block, Slot } from '../tree/Layout.ts';

/** A member of an object in braces, with the blanks and comments around it. */
export interface Item {
  lead: string;
  /** The slot that stays as it is written, or new text. */
  body: Slot | string;
  /** Between the member and its comma. */
  gap: string;
  /** A comment on the same line, after the comma. */
  tail: string;
}

export interface Items {
  items: Item[];
  hasTrailingComma: boolean;
  /** Between the last member and the closing brace. */
  closing: string;
}

export function cutIntoItems(text: string, block: Block, comment: RegExp): Items {
  function skip(from: number, blank: RegExp): number {
    for (let at = from; ;) {
      while (blank.test(text.charAt(at))) at++;
      comment.lastIndex = at;
      if (!comment.test(text)) return at;
      at = comment.lastIndex;
    }
  }

  let done = block.start + 1;
  let hasComma = false;
  const items = block.slots.map((slot): Item => {
    const lead = text.slice(done, slot.start);
    const next = skip(slot.end, /\s/);
    hasComma = text[next] === ',';
    const afterComma = hasComma ? next + 1 : slot.end;
    const lineEnd = skip(afterComma, /[ \t]/);
    done = /[\r\n]/.test(text.charAt(lineEnd)) ? lineEnd : afterComma;
    return {
      lead,
      body: slot,
      gap: hasComma ? text.slice(slot.end, next) : '',
      tail: text.slice(afterComma, done),
    };
  });
  return { items, hasTrailingComma: hasComma, closing: text.slice(done, block.end - 1) };
}
