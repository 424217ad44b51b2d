import { acceptComments } from '../catalog/acceptComments.ts';
import { Catalog } from '../catalog/Catalog.ts';
import { createMessageTextCheck } from '../catalog/inline/createMessageTextCheck.ts';
import { type LoadedFile, loadLocaleFiles } from '../catalog/loadLocaleFiles.ts';
import type { Config } from '../config/configSchema.ts';
import { chooseLocaleSet } from '../discovery/chooseLocaleSet.ts';
import { chooseSourceLocale } from '../discovery/chooseSourceLocale.ts';
import { dropNamesakes } from '../discovery/dropNamesakes.ts';
import type { App } from '../discovery/findApps.ts';
import type { LocaleFile, LocaleSet } from '../discovery/findLocaleSets.ts';
import { noLocaleFiles } from '../discovery/rankLocaleSets.ts';
import type { Runtime } from '../libraries/Library.ts';
import { type LibraryId, libraryOf, loadFramework, loadLibrary } from '../libraries/registry.ts';
import { createImportResolver } from '../linking/createImportResolver.ts';
import { linkCode, type LinkedCode } from '../linking/linkCode.ts';
import { readAliases } from '../linking/readAliases.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { nearest } from '../sources/paths.ts';
import { spellLocale } from '../strings/write/newPaths.ts';
import type { Note } from './Note.ts';
import { scanApp } from './scanApp.ts';
import type { Repository } from './surveyRepository.ts';

export interface Progress {
  phase: 'discover' | 'catalogs' | 'scan' | 'rules';
  done: number;
  total: number;
}

export interface OpenOptions {
  /** `setup` reads only the files that are likely to configure the library. */
  scan: 'all' | 'setup';
  /** Locales to open even if they have no files, or the config leaves them out. */
  furtherLocales?: readonly string[] | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface OpenedProject {
  library: LibraryId;
  runtime: Runtime;
  catalog: Catalog;
  code: LinkedCode;
  localeSet: LocaleSet;
  packageName: string | undefined;
  notes: Note[];
}

/** Reads an app's locale files, its code and its library's settings. */
export async function openApp(
  source: FileSource,
  { paths, appPaths, packages }: Repository,
  app: Repository['apps'][number],
  { scan, furtherLocales = [], onProgress }: OpenOptions,
): Promise<OpenedProject> {
  const { config } = app;
  const { inline } = app.sets[0];
  const framework = await loadFramework(app.library, app.dependencies);
  const localePaths = new Set(app.sets.flatMap((set) => set.files.map(({ path }) => path)));
  const scanned = await scanApp(
    source,
    appPaths.filter((path) => !localePaths.has(path)),
    app,
    {
      // Any component may bring messages along.
      scan: inline ? 'all' : scan,
      framework,
      onProgress: (done, total) => onProgress?.({ phase: 'scan', done, total }),
    },
  );
  const aliases = await readAliases(source, appPaths);

  const likeliest = await chooseLocaleSet(source, app.sets, scanned);
  const chosen = framework.chooseFiles?.(likeliest, app.sets, scanned) ?? likeliest;
  const total = chosen.files.length;
  const loaded = await loadLocaleFiles(source, chosen.files, (done) =>
    onProgress?.({ phase: 'catalogs', done, total }),
  );
  const locales = config.sourceLanguage || config.targetLanguages ? loaded : dropNamesakes(loaded);
  const files = inline ?? (await acceptComments(locales, app.dependencies, config.sourceLanguage));

  // What a locale module imports holds messages too, not hardcoded text.
  const parts = new Set(files.flatMap(({ imports }) => [...(imports?.keys() ?? [])]));
  const isMessage = createMessageTextCheck(inline ?? []);
  const modules = scanned.map((module) => {
    if (inline) return { ...module, hardcoded: module.hardcoded.filter((it) => !isMessage(it, module)) };
    return parts.has(module.path) ? { ...module, hardcoded: [] } : module;
  });
  const code = linkCode(modules, createImportResolver({ paths, modules, packages, aliases }));

  const imported = new Set(
    modules.flatMap(({ imports }) => imports.map((from) => from.replace(/^([^@/]+)\/.*/, '$1'))),
  );
  const named = app.library ?? libraryOf(imported);
  const runtime = await (
    await loadLibrary(named ?? 'custom')
  )({ code, files, dependencies: app.dependencies, config, source, paths: appPaths });
  const library = named ?? (runtime.isUnrecognized ? 'unknown' : 'custom');
  if (inline && (runtime.files ?? files).length === 0) throw noLocaleFiles();
  const catalog = buildCatalog(runtime.files ?? files, config, runtime, {
    furtherLocales,
    pattern: chosen.main.pattern,
  });
  const notes = explainUncheckedSets(app, [...chosen.files, ...catalog.files]);
  const packageName = nearest(packages, chosen.main.folder)?.name;
  return { library, runtime, catalog, code, localeSet: chosen.main, packageName, notes };
}

function buildCatalog(
  files: readonly LoadedFile[],
  config: Config,
  runtime: Runtime,
  { furtherLocales, pattern }: { furtherLocales: readonly string[]; pattern: string },
): Catalog {
  const sourceLocale = chooseSourceLocale(files, config.sourceLanguage, runtime.defaultLocales);
  const codes = [...new Set(files.map(({ locale }) => locale))];
  const targets = [...(config.targetLanguages ?? codes), ...furtherLocales].map((code) =>
    spellLocale(code, codes, pattern),
  );
  const wanted = files.filter(({ locale }) => locale === sourceLocale || targets.includes(locale));
  return new Catalog(wanted, sourceLocale, targets);
}

function explainUncheckedSets({ sets }: App, checked: readonly LocaleFile[]): Note[] {
  const paths = new Set(checked.map(({ path }) => path));
  return sets
    .filter(({ files, inline }) => !inline && !files.some(({ path }) => paths.has(path)))
    .map((set) => ({
      level: 'detail',
      message: `${set.pattern} was not checked. Set "localesPath" or --dir to check it instead.`,
    }));
}
