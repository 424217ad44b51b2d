import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { isModule } from '../../formats/registry.ts';

const LINK = /\blinked\(\s*(['"`])([^'"`$\n]+)\1/g;

/** The keys that messages which are functions link to. */
export function findFunctionLinks(files: readonly LoadedFile[]): string[] {
  return files
    .filter(({ path }) => isModule(path))
    .flatMap((file) => [file.readText(), ...(file.imports?.values() ?? [])])
    .flatMap((text) => Array.from(text.matchAll(LINK), ([, , key = '']) => key));
}
