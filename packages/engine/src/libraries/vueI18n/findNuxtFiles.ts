import { findLocaleSets, type LocaleFile, type LocaleSet } from '../../discovery/findLocaleSets.ts';
import { Group } from '../../formats/createTreeFormat.ts';
import { type OpenModule, pickFromModule } from '../../formats/module/openModule.ts';
import { isLocaleName, languageOf } from '../../locales/localeNames.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { extensionOf, folderOf, isInside, joinPath, nameOf } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { escapeRegExp } from '../../text/escapeRegExp.ts';

interface Declared {
  /** Where `langDir` may lie, depending on the module's version. */
  folders: string[];
  /** By code, from `langDir`. */
  names: Map<string, string[]>;
}

const fieldOf = (holder: unknown, name: string): unknown =>
  holder instanceof Group ? holder.members.get(name)?.value : undefined;
const textsIn = (...values: unknown[]): string[] => values.flat().filter((it) => typeof it === 'string');
const stemOf = (path: string): string => nameOf(path).slice(0, -extensionOf(path).length);

/** The files that `langDir` and `locales` name, in a Nuxt config and in those of the layers inside its folder. */
export async function findNuxtFiles(
  source: FileSource,
  config: { path: string; text: string },
  paths: readonly string[],
): Promise<LocaleSet | undefined> {
  const root = folderOf(config.path);
  const layerPaths = paths.filter((path) => {
    if (!nameOf(path).startsWith('nuxt.config.') || folderOf(path) === root || !isInside(path, root))
      return false;
    const folder = folderOf(path).slice(root.length).replace(/^\//, '');
    return (
      folderOf(folder) === 'layers' ||
      new RegExp(`['"](?:\\./)?${escapeRegExp(folder)}/?['"]`).test(config.text)
    );
  });
  const layers = Array.from(await readTexts(source, layerPaths), ([path, text]) => ({ path, text }));
  const found = await Promise.all([...layers, config].map((it) => findOwnFiles(source, it, paths)));
  const sets = found.filter((set) => set !== undefined);
  const main = sets.at(-1);
  return main && { ...main, files: sets.flatMap(({ files }) => files) };
}

async function findOwnFiles(
  source: FileSource,
  config: { path: string; text: string },
  paths: readonly string[],
): Promise<LocaleSet | undefined> {
  const declared = config.text.includes('i18n')
    ? await pickFromModule(source, config, readDeclared)
    : undefined;
  const { folders = [], names = new Map<string, string[]>() } = declared?.data ?? {};
  const existing = new Set(paths);
  const folder = folders
    .map((it) => joinPath(folderOf(config.path), it))
    .find((it) => [...names.values()].flat().some((name) => existing.has(joinPath(it, name))));
  if (folder === undefined) return undefined;

  const codesByPath = new Map<string, string[]>();
  for (const [code, own] of names) {
    for (const path of own.map((name) => joinPath(folder, name)).filter((it) => existing.has(it)))
      codesByPath.set(path, [...(codesByPath.get(path) ?? []), code]);
  }
  // A file that several languages load, such as `common.json`, belongs to none.
  const wanted = [...codesByPath].filter(
    ([path, codes]) => isLocaleName(stemOf(path)) || new Set(codes.map(languageOf)).size === 1,
  );
  const named = findLocaleSets(paths.filter((path) => isInside(path, folder))).find(
    (set) =>
      isInside(set.folder, folder) && wanted.every(([path]) => set.files.some((file) => file.path === path)),
  );
  const files = named?.files ?? assignLocales(wanted);
  return files.length > 0 ? (named ?? { folder, pattern: joinPath(folder, '*'), files }) : undefined;
}

/** Where a locale has several files, those of the same position are one namespace. None if they do not line up. */
function assignLocales(wanted: readonly [path: string, codes: string[]][]): LocaleFile[] {
  const byLocale = new Map<string, string[]>();
  for (const [path, [code = '', ...others]] of wanted) {
    const locale = isLocaleName(stemOf(path)) ? stemOf(path) : others.length > 0 ? languageOf(code) : code;
    byLocale.set(locale, [...(byLocale.get(locale) ?? []), path]);
  }
  const [model = []] = byLocale.values();
  if ([...byLocale.values()].some(({ length }) => length !== model.length)) return [];
  const stems = model.map(stemOf);
  const namespaces = model.length === 1 ? [''] : new Set(stems).size === stems.length ? stems : model;
  return [...byLocale].flatMap(([locale, own]) =>
    own.map((path, index) => ({ path, locale, namespace: namespaces[index] ?? '' })),
  );
}

function readDeclared({ module }: OpenModule): Declared {
  const config = fieldOf(module.namespace(), 'default');
  const beside = [fieldOf(config, 'modules')]
    .flat()
    .find((it) => Array.isArray(it) && /i18n/.test(textsIn(it)[0] ?? ''));
  const options: unknown[] = [fieldOf(config, 'i18n'), Array.isArray(beside) ? beside[1] : undefined];
  const option = (name: string): unknown => options.map((it) => fieldOf(it, name)).find(Boolean);

  const langDir = (textsIn(option('langDir'))[0] ?? 'locales').replace(/^[~@]{1,2}\//, '');
  const roots = textsIn(option('restructureDir') ?? 'i18n', fieldOf(config, 'srcDir'), '.', 'app');
  const names = new Map<string, string[]>();
  for (const locale of [option('locales')].flat()) {
    const [code] = textsIn(fieldOf(locale, 'code'));
    const files = [fieldOf(locale, 'file'), fieldOf(locale, 'files')].flat();
    if (code) names.set(code, textsIn(files.map((file) => fieldOf(file, 'path') ?? file)));
  }
  return { folders: roots.map((root) => `${root}/${langDir}`), names };
}
