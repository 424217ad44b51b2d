import { parse } from 'jsonc-parser';

/** As much as can be read of another tool's settings, which is nothing if they nest past the stack. */
export function parseLeniently(text: string): Record<string, unknown> {
  try {
    return { ...parse(text) };
  } catch (error) {
    if (error instanceof RangeError) return {};
    throw error;
  }
}
