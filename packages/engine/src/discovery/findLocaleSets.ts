import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import { hasFormat, isModule } from '../formats/registry.ts';
import { isLocaleName } from '../locales/localeNames.ts';
import { extensionOf, folderOf, joinPath, nameOf } from '../sources/paths.ts';
import { escapeRegExp } from '../text/escapeRegExp.ts';
import { splitLocaleSuffix } from './splitLocaleSuffix.ts';

export interface LocaleFile {
  path: string;
  locale: string;
  /** Empty where a locale is one file. */
  namespace: string;
}

/** Files that follow one pattern, such as `locales/{locale}/{namespace}.json`. */
export interface LocaleSet {
  folder: string;
  pattern: string;
  files: LocaleFile[];
  /** Set for an app whose messages are written in its code: those that it starts its library with. */
  inline?: LoadedFile[];
}

const CUSTOMARY_FOLDER =
  /^_?(?:locales?|messages|i18n|intl|l10n|translations?|langs?|dictionaries|strings)$/i;

export function isCustomaryFolder(folder: string): boolean {
  return CUSTOMARY_FOLDER.test(nameOf(folder));
}

/** Every way in which the paths can be read as locale files. One file may be in several sets. */
export function findLocaleSets(paths: readonly string[]): LocaleSet[] {
  const sets = new Map<string, LocaleSet>();
  function add(folder: string, layout: string, file: LocaleFile): void {
    const pattern = joinPath(folder, layout + extensionOf(file.path));
    const id = pattern
      .replace(/\.yaml$/, '.yml')
      .replace(/\.json[c5]$/, '.json')
      .replace(/\.[cm]?[jt]s$/, '.ts');
    const set = sets.get(id) ?? { folder, pattern, files: [] };
    sets.set(id, set);
    set.files.push(file);
  }

  const catalogs = new Set(paths.filter((path) => path.endsWith('.po')));
  for (const path of paths.filter(hasFormat)) {
    const folder = folderOf(path);
    const stem = nameOf(path).slice(0, -extensionOf(path).length);
    // What lies beside a PO file of the same name was compiled from it.
    if (catalogs.size > 0 && !catalogs.has(path) && catalogs.has(joinPath(folder, `${stem}.po`))) continue;

    if (path.endsWith('.arb')) {
      // Flutter takes all ARB files of a folder, whatever their names start with.
      const named = isLocaleName(stem) && !splitLocaleSuffix(stem) ? stem : splitLocaleSuffix(stem)?.locale;
      add(folder, '*{locale}', { path, locale: named ?? '', namespace: '' });
    } else if (stem === 'index' && isModule(path)) {
      const locale = nameOf(folder);
      if (isLocaleName(locale)) add(folderOf(folder), '{locale}/index', { path, locale, namespace: '' });
      continue;
    } else if (stem === nameOf(folder) && isLocaleName(stem)) {
      add(folderOf(folder), '{locale}/{locale}', { path, locale: stem, namespace: '' });
      continue;
    } else if (isLocaleName(stem)) {
      add(folder, '{locale}', { path, locale: stem, namespace: '' });
      if (isCustomaryFolder(folderOf(folder))) {
        add(folderOf(folder), '{namespace}/{locale}', { path, locale: stem, namespace: nameOf(folder) });
      }
    } else {
      const { prefix: namespace = '', separator, locale } = splitLocaleSuffix(stem) ?? {};
      const [, first = '', suffix = ''] = /^([^.]+)\.(.+)$/.exec(stem) ?? [];
      if (locale) add(folder, `{namespace}${separator}{locale}`, { path, locale, namespace });
      else if (isLocaleName(first) && !isModule(path)) {
        add(folder, '{locale}.{namespace}', { path, locale: first, namespace: suffix });
      }
    }

    const folders = folder.split('/');
    for (const [index, locale] of folders.entries()) {
      if (!isLocaleName(locale)) continue;
      const namespace = [...folders.slice(index + 1), stem].join('/');
      add(folders.slice(0, index).join('/'), '{locale}/{namespace}', { path, locale, namespace });
    }
  }
  return [...sets.values()];
}

/** The files of a pattern that someone configured. Their locales need not be known ones. */
export function matchLocalePattern(paths: readonly string[], pattern: string): LocaleSet {
  const source = escapeRegExp(pattern)
    .replace('\\{locale\\}', '(?<locale>[^/.]+)')
    .replaceAll('\\{locale\\}', '\\k<locale>')
    .replace('\\{namespace\\}', '(?<namespace>.+)')
    .replaceAll('\\{namespace\\}', '\\k<namespace>');
  const expression = new RegExp(`^${source}$`);
  const files = paths.filter(hasFormat).flatMap((path) => {
    const { locale, namespace = '' } = expression.exec(path)?.groups ?? {};
    return locale ? { path, locale, namespace } : [];
  });
  return { folder: folderOf(pattern.slice(0, pattern.indexOf('{'))), pattern, files };
}

export function localesOf({ files }: Pick<LocaleSet, 'files'>): string[] {
  return [...new Set(files.map(({ locale }) => locale))];
}
