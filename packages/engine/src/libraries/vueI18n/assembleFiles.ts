import { readInlineMessages } from '../../catalog/inline/readInlineMessages.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { mergeFiles } from '../../catalog/mergeFiles.ts';
import { languageOf } from '../../locales/localeNames.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';
import { dottedKeys } from './dottedKeys.ts';
import { isNamed } from './Fallbacks.ts';
import type { Settings } from './readSettings.ts';

/** The global messages: those of the locale files, and those of a default locale that is written in the setup. */
export async function assembleFiles(
  context: LibraryContext,
  settings: Settings,
): Promise<readonly LoadedFile[]> {
  const { files } = context;
  return [
    ...(overlap(files, settings) ? mergeFiles(files) : files),
    ...(await readInlineDefault(context, settings)),
  ];
}

/** Nuxt merges a locale's files and layers, so it does not matter which of them has a key. */
function overlap(files: readonly LoadedFile[], { filesByLocale }: Settings): boolean {
  if (new Set(files.map(({ locale, namespace }) => `${locale}/${namespace}`)).size < files.length)
    return true;
  const names = [...filesByLocale.values()].flat();
  const namespaces = [...new Set(files.map(({ namespace }) => namespace))];
  if (namespaces.length < 2 || !files.every(({ path }) => names.some((name) => isNamed(path, name))))
    return false;
  const sizes = namespaces.map(
    (name) => dottedKeys(files.filter(({ namespace }) => namespace === name)).size,
  );
  return sizes.reduce((sum, size) => sum + size) > dottedKeys(files).size;
}

async function readInlineDefault(
  { files, source }: LibraryContext,
  { defaultLocales: [wanted], setupPaths }: Settings,
): Promise<LoadedFile[]> {
  if (
    !wanted ||
    files.some(({ locale, namespace }) => namespace !== '' || languageOf(locale) === languageOf(wanted))
  )
    return [];
  const keys = dottedKeys(files);
  for (const [path, text] of await readTexts(source, setupPaths)) {
    const bundles = (await readInlineMessages(source, path, text)).filter(({ scope }) => scope === 'setup');
    const file = bundles.flatMap((bundle) => bundle.files).find(({ locale }) => locale === wanted);
    // A few texts of its own, such as for a component library, are not what the files translate.
    if (file && [...dottedKeys([file])].filter((key) => keys.has(key)).length * 2 > keys.size) return [file];
  }
  return [];
}
