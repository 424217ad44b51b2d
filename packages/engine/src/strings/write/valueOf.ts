import type { TextChange } from '../types.ts';

export const NO_JSON = 'its text is not the JSON of a list, a number or a boolean; correct it';

/** What a file is to hold for a change. Undefined removes the entry, and null is a text that should be JSON and is not. */
export function valueOf({ text, isJson }: TextChange): unknown {
  if (text === null || !isJson) return text ?? undefined;
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && !Array.isArray(value) ? null : value;
  } catch {
    return null;
  }
}
