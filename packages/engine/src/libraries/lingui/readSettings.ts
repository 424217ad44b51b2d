import { parseSettings } from '../../config/parseSettings.ts';
import { readModuleSettings } from '../../config/readModuleSettings.ts';
import { parseLeniently } from '../../formats/json/parseLeniently.ts';
import { folderOf, isInside, joinPath, nameOf } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';
import type { MacroSettings } from './macros/MessageBuilder.ts';

export interface Settings {
  sourceLocale: string | undefined;
  /** Undefined unless all are known. */
  locales: string[] | undefined;
  pseudoLocales: string[];
  /** By locale, or under `default`. Undefined if falling back is switched off. */
  fallbacks: Map<string, string[]> | undefined;
  /** Paths from the top of the repository, without an extension. */
  catalogs: string[];
  macros: MacroSettings;
}

const CONFIG_FILE = /^(?:lingui\.config\.[cm]?[jt]s|\.linguirc(?:\.\w+)?|package\.json)$/;
const MACRO_PACKAGES = ['@lingui/macro', '@lingui/core/macro', '@lingui/react/macro', '@lingui/solid/macro'];

export async function readSettings(context: LibraryContext): Promise<Settings> {
  const { folder, settings } = await findConfig(context);
  const macro = fieldsOf(settings.macro);
  const locales = textsIn(settings.locales);
  const range = context.dependencies.get('@lingui/macro') ?? context.dependencies.get('@lingui/core') ?? '';
  return {
    sourceLocale: textsIn(settings.sourceLocale)[0],
    locales:
      Array.isArray(settings.locales) && locales.length === settings.locales.length ? locales : undefined,
    pseudoLocales: [settings.pseudoLocale].flat().flatMap((it) => textsIn(fieldsOf(it).locale ?? it)),
    fallbacks:
      settings.fallbackLocales === false
        ? undefined
        : new Map(
            Object.entries(fieldsOf(settings.fallbackLocales)).map(([from, to]) => [from, textsIn(to)]),
          ),
    catalogs: catalogsOf(folder, settings),
    macros: {
      isLegacy: /^\D*[1-4](?:\.|$)/.test(range),
      packages: [...MACRO_PACKAGES, ...textsIn(macro.corePackage), ...textsIn(macro.jsxPackage)],
      tagAttribute: textsIn(macro.jsxPlaceholderAttribute)[0],
      tagNames: new Map(
        Object.entries(fieldsOf(macro.jsxPlaceholderDefaults)).map(([element, tag]) => [
          element,
          String(tag),
        ]),
      ),
    },
  };
}

/** The config that is nearest above the catalogs, or else one elsewhere whose paths lead to them. */
async function findConfig({
  source,
  paths,
  files,
}: LibraryContext): Promise<{ folder: string; settings: Fields }> {
  const catalog = files[0]?.path ?? '';
  const nearness = (path: string): number => (isInside(catalog, folderOf(path)) ? folderOf(path).length : -1);
  const candidates = paths
    .filter((path) => CONFIG_FILE.test(nameOf(path)))
    .toSorted((a, b) => nearness(b) - nearness(a));
  for (const [path, text] of await readTexts(source, candidates)) {
    const folder = folderOf(path);
    const settings = fieldsOf(await readConfig(path, text));
    const applies =
      nearness(path) === -1
        ? catalogsOf(folder, settings).some((it) => catalog.startsWith(it.replace(/\{.*/, '')))
        : 'locales' in settings || 'catalogs' in settings;
    if (applies) return { folder, settings };
  }
  return { folder: '', settings: {} };
}

function catalogsOf(folder: string, { rootDir, catalogs }: Fields): string[] {
  const root = joinPath(folder, textsIn(rootDir)[0]?.replace('<rootDir>', '.') ?? '.');
  return [catalogs]
    .flat()
    .flatMap((catalog) => textsIn(fieldsOf(catalog).path))
    .map((path) => joinPath(root, path.replace('<rootDir>', '.')));
}

async function readConfig(path: string, text: string): Promise<unknown> {
  if (nameOf(path) === 'package.json') return parseLeniently(text).lingui;
  if (/\.[cm]?[jt]s$/.test(path)) return readModuleSettings(path, text);
  // Lingui's own commands report a config that does not parse.
  return parseSettings(path, text).catch(() => undefined);
}

type Fields = Record<string, unknown>;

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' ? { ...value } : {};
}

function textsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
