import type { RemoteKey } from './KeyComparison.ts';

/** As a file would hold it. Code can ask for the items of a list. */
export function valueOf({ text, isJson }: RemoteKey): unknown {
  try {
    return isJson ? (JSON.parse(text) ?? text) : text;
  } catch {
    return text;
  }
}
