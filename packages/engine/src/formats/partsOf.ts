import type { FileOrigin } from './Format.ts';

export interface Part {
  path: string;
  text: string;
  start: number;
}

/** A locale file and the files that it imports. Offsets run through all of them, one after another. */
export function partsOf({ path, imports = new Map() }: FileOrigin, text: string): Part[] {
  const parts = [{ path, text, start: 0 }];
  let start = text.length + 1;
  for (const [imported, content] of imports) {
    parts.push({ path: imported, text: content, start });
    start += content.length + 1;
  }
  return parts;
}
