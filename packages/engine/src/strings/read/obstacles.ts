// Why a server cannot hold something, as a clause.
import { SOURCE_EXTENSIONS } from '../../scanners/registry.ts';
import { extensionOf } from '../../sources/paths.ts';
import { MAX_TEXT_LENGTH } from '../limits.ts';
import { isStorable } from '../schema.ts';

export function obstacleInValue(
  value: unknown,
  { isJson, file }: { isJson: boolean; file: string },
): string | undefined {
  if (typeof value === 'string') return undefined;
  // A module's reader gives `true` for a function, and for all else that it cannot compute.
  if (SOURCE_EXTENSIONS.includes(extensionOf(file)) && holds(value, (it) => it === true))
    return 'only running the code would tell its value';
  if (holds(value, (it) => !fitsJson(it))) return 'its value cannot be written as JSON';
  if (isJson) return undefined;
  return `it is ${Array.isArray(value) ? 'a list' : `a ${typeof value}`}, and its source is a text`;
}

export function obstacleInText(text: string): string | undefined {
  if (text.length > MAX_TEXT_LENGTH)
    return `it has more than ${MAX_TEXT_LENGTH.toLocaleString('en')} characters`;
  return isStorable(text) ? undefined : 'it has a NUL character or half of a surrogate pair';
}

function holds(value: unknown, test: (leaf: unknown) => boolean): boolean {
  return typeof value === 'object' && value !== null
    ? Object.values(value).some((it) => holds(it, test))
    : test(value);
}

function fitsJson(leaf: unknown): boolean {
  return leaf === null || typeof leaf === 'string' || typeof leaf === 'boolean' || Number.isFinite(leaf);
}
