import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInLocaleFolder, isLocaleData } from './isInLocaleFolder.ts';
import { extensionOf } from './paths.ts';

/**
 * Of some ignored files, those that are part of the project all the same. Where git cannot tell, as in
 * an exported tree, these are the ones that lie like a file that is not ignored: `de/a.json` beside `en/a.json`.
 */
export async function keepTracked(
  root: string,
  ignored: readonly string[],
  listed: readonly string[],
): Promise<string[]> {
  if (ignored.length === 0) return [];
  if (isInRepository(root)) {
    const { askGit } = await import('./git/startGit.ts');
    const { output } = await askGit(['ls-files', '-z'], { folder: root, env: process.env });
    const tracked = new Set(output?.split('\0'));
    if (output !== undefined) return ignored.filter((path) => tracked.has(path));
  }
  const layouts = new Set(listed.filter(isLocaleData).map((path) => placeOf(path).layout));
  const locales = new Set(
    ignored.map(placeOf).flatMap(({ locale, layout }) => (layouts.has(layout) ? locale : [])),
  );
  return ignored.filter((path) => locales.has(placeOf(path).locale));
}

/** `locales/de/shop/cart.json` has the locale `locales/de`, and the layout that remains without `de`. */
function placeOf(path: string): { locale: string; layout: string } {
  const names = path.split('/');
  const index = names.slice(0, -1).findLastIndex(isInLocaleFolder) + 1;
  const isFile = index === names.length - 1;
  return {
    locale: names.slice(0, index + 1).join('/'),
    layout: names.with(index, isFile ? extensionOf(path) : '').join('/'),
  };
}

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}
