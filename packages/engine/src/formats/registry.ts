import { extensionOf } from '../sources/paths.ts';
import type { Format } from './Format.ts';

/** By file extension. */
const FORMATS = new Map<string, () => Promise<Format>>([
  ['.json', async () => (await import('./json/json.ts')).json],
]);

export function hasFormat(path: string): boolean {
  return FORMATS.has(extensionOf(path));
}

export async function loadFormat(path: string): Promise<Format | undefined> {
  return FORMATS.get(extensionOf(path))?.();
}
