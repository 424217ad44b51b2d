import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';

export function dottedKeys(files: readonly Pick<LoadedFile, 'parsed'>[]): Set<string> {
  return new Set(files.flatMap(({ parsed }) => parsed.entries.map((entry) => pathOf(entry).join('.'))));
}
