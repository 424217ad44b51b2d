import type { FileSource } from '../../sources/FileSource.ts';
import { folderOf, joinPath } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';

const SPECIFIER = /(?:\bfrom\s*|\brequire\(\s*)['"]([^'"\n]+)['"]/g;
const ALIAS = /^(?:[@~]{1,2}|\/@|src)\//;
const ENDINGS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json', '/index.ts', '/index.js'];
const DATA_FILE = /\.(?:[cm]?[jt]s|json)$/;
const MAX_FILES = 1000;

export function isProjectImport(specifier: string): boolean {
  return specifier.startsWith('.') || ALIAS.test(specifier);
}

/** The files that an import can mean, likeliest first. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const folders = folderOf(importer).split('/');
  // An alias such as `@/` stands for one of the folders above.
  const stems = specifier.startsWith('.')
    ? [joinPath(...folders, specifier)]
    : [...folders.keys(), folders.length].map((end) =>
        joinPath(...folders.slice(0, end), specifier.replace(ALIAS, '')),
      );
  return stems
    .filter((stem) => !stem.startsWith('..'))
    .flatMap((stem) =>
      DATA_FILE.test(stem) ? [stem, stem.replace(/js$/, 'ts')] : ENDINGS.map((end) => stem + end),
    );
}

/** The text of every file of the project that a module imports, directly or not. */
export async function readImports(
  source: FileSource,
  path: string,
  text: string,
): Promise<Map<string, string>> {
  const texts = new Map([[path, text]]);
  for (const [importer, content] of texts) {
    if (importer.endsWith('.json') || texts.size > MAX_FILES) continue;
    for (const [, specifier = ''] of content.matchAll(SPECIFIER)) {
      if (!isProjectImport(specifier)) continue;
      const [found] = await readTexts(source, candidatesFor(specifier, importer));
      if (found && !texts.has(found[0])) texts.set(...found);
    }
  }
  texts.delete(path);
  return texts;
}
