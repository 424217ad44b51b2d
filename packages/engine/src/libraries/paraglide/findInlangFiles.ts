import { type LocaleSet, matchLocalePattern } from '../../discovery/findLocaleSets.ts';
import { parseLeniently } from '../../formats/json/parseLeniently.ts';
import { isLocaleName } from '../../locales/localeNames.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { folderOf, joinPath } from '../../sources/paths.ts';

/** The files of a plugin's `pathPattern`: one pattern, a list of them, or one for each namespace. */
export async function findInlangFiles(
  source: FileSource,
  { path, text }: { path: string; text: string },
  paths: readonly string[],
): Promise<LocaleSet | undefined> {
  const root = folderOf(folderOf(path));
  const settings = parseLeniently(text);
  const listed = [settings.locales, settings.languageTags].flat();
  const given = Object.values(settings)
    .map((plugin): unknown => Object(plugin).pathPattern)
    .find(Boolean);
  // Other libraries keep such settings for inlang's editor alone, and have rules of their own for namespaces.
  const [manifest] = await source.read([joinPath(root, 'package.json')]);
  if (
    manifest &&
    /"(?:[\w-]*i18next|next-intl|vue-i18n|svelte-i18n)"/.test(new TextDecoder().decode(manifest))
  )
    return undefined;

  const isList = Array.isArray(given);
  const named = typeof given === 'object' && given !== null ? Object.entries(given) : [['', given] as const];
  const sets = named.flatMap(([name, pattern]) =>
    typeof pattern === 'string'
      ? {
          name,
          ...matchLocalePattern(paths, joinPath(root, pattern.replaceAll('{languageTag}', '{locale}'))),
        }
      : [],
  );
  const files = sets.flatMap((set) =>
    set.files
      .filter(({ locale }) => isLocaleName(locale) || listed.includes(locale))
      .map((file) => ({ ...file, namespace: isList ? '' : set.name })),
  );
  const [first] = sets;
  return first && files.length > 0 ? { folder: first.folder, pattern: first.pattern, files } : undefined;
}
