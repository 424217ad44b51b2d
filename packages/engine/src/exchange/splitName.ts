import type { KeyPath } from '../formats/Format.ts';

/** The path that a name most likely stands for. Dots nest, except in a sentence. */
export function splitName(name: string): KeyPath {
  const segments = name.split('.');
  return segments.some((segment) => segment === '' || /\s/.test(segment)) ? [name] : segments;
}

/** Whether a file that has only the joined name brings this path back. */
export function isToldByName(path: KeyPath): boolean {
  const name = path.join('.');
  return /^(?![\s[])[^\p{Cc}\uFFFE\uFFFF]+(?<!\s)$/u.test(name) && splitName(name).length === path.length;
}

/** Reads a path that is written as a JSON list. */
export function parsePath(written: string | undefined): KeyPath | undefined {
  if (!written?.startsWith('["')) return undefined;
  try {
    const path: unknown[] = JSON.parse(written);
    return path.every((segment) => typeof segment === 'string') ? path : undefined;
  } catch {
    return undefined;
  }
}

/** As JSON that XML and spreadsheets leave as it is. */
export function printPath(path: KeyPath): string {
  return JSON.stringify(path).replaceAll(/[\uFFFE\uFFFF]/g, (it) => `\\u${it.charCodeAt(0).toString(16)}`);
}
