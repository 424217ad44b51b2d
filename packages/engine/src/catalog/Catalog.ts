import { type Entry, type KeyPath, nonTextOf } from '../formats/Format.ts';
import type { LoadedFile } from './loadLocaleFiles.ts';

export interface Locale {
  /** As the project's files spell it. */
  code: string;
  /** Its place in `Catalog.locales` and `CatalogKey.entries`. The source locale has 0. */
  index: number;
  /** By namespace. */
  files: Map<string, LoadedFile>;
}

/** One key across all locales. */
export interface CatalogKey {
  namespace: string;
  /** The segments, joined with dots. */
  path: string;
  entries: (Entry | undefined)[];
}

/** All messages of a project, as a table of keys by locales. */
export class Catalog {
  readonly source: Locale;
  readonly targets: Locale[];
  readonly locales: Locale[];
  readonly files: readonly LoadedFile[];
  readonly namespaces: ReadonlySet<string>;
  /** Those of the source locale in the order written, then those that only translations have. */
  readonly keys: CatalogKey[] = [];
  /** Entries that spell the same key in one file, one flat and one nested. */
  readonly collisions: { key: CatalogKey; file: LoadedFile; entry: Entry }[] = [];
  private readonly noEntries: undefined[];
  private readonly byPath = new Map<string, Map<string, CatalogKey>>();
  private readonly byGroup = new Map<string, Map<string, CatalogKey>>();

  /** `expectedCodes` are locales that count even if they have no files. */
  constructor(files: readonly LoadedFile[], sourceCode: string, expectedCodes: readonly string[]) {
    this.files = files;
    const localeOf = (code: string, index: number): Locale => ({
      code,
      index,
      files: new Map(files.filter((file) => file.locale === code).map((file) => [file.namespace, file])),
    });
    const targetCodes = new Set(
      [...files.map(({ locale }) => locale), ...expectedCodes].filter((code) => code !== sourceCode),
    );
    this.source = localeOf(sourceCode, 0);
    this.targets = [...targetCodes].toSorted().map((code, index) => localeOf(code, index + 1));
    this.locales = [this.source, ...this.targets];
    this.noEntries = this.locales.map(() => undefined);
    this.namespaces = new Set(files.map(({ namespace }) => namespace));
    for (const locale of this.locales) for (const file of locale.files.values()) this.addFile(file, locale);
  }

  find(namespace: string, path: string): CatalogKey | undefined {
    return this.byPath.get(namespace)?.get(path);
  }

  /** How findings name a key. */
  nameOf({ namespace, path }: Pick<CatalogKey, 'namespace' | 'path'>): string {
    return this.namespaces.size > 1 && namespace !== '' ? `${namespace}:${path}` : path;
  }

  /** Whether the locale's file for a namespace exists but cannot be read, so that its keys are unknown. */
  isBroken(locale: Locale, namespace: string): boolean {
    return locale.files.get(namespace)?.parsed.error !== undefined;
  }

  hasBrokenFile(locale: Locale): boolean {
    return [...locale.files.values()].some(({ parsed }) => parsed.error);
  }

  private addFile(file: LoadedFile, locale: Locale): void {
    // Looking a name up among its siblings spares building and hashing a dotted path for every translation.
    let parents: KeyPath | undefined;
    let siblings = new Map<string, CatalogKey>();
    let prefix = '';
    for (const entry of file.parsed.entries) {
      if (entry.parents !== parents) {
        parents = entry.parents;
        prefix = parents.length > 0 ? `${parents.join('.')}.` : '';
        siblings = mapAt(this.byGroup, `${file.namespace}\n${prefix}`);
      }
      let key = siblings.get(entry.name);
      if (!key) siblings.set(entry.name, (key = this.keyAt(file.namespace, prefix + entry.name)));
      if (key.entries[locale.index]) this.collisions.push({ key, file, entry });
      else key.entries[locale.index] = entry;
    }
  }

  private keyAt(namespace: string, path: string): CatalogKey {
    const keys = mapAt(this.byPath, namespace);
    let key = keys.get(path);
    if (!key) {
      key = { namespace, path, entries: this.noEntries.slice() };
      keys.set(path, key);
      this.keys.push(key);
    }
    return key;
  }
}

function mapAt<T>(maps: Map<string, Map<string, T>>, name: string): Map<string, T> {
  let map = maps.get(name);
  if (!map) maps.set(name, (map = new Map()));
  return map;
}

/** A null value counts as absent, as it does at run time. */
export function entryOf(key: CatalogKey | undefined, locale: Locale): Entry | undefined {
  const entry = key?.entries[locale.index];
  return nonTextOf(entry) === null ? undefined : entry;
}

export function textOf(key: CatalogKey | undefined, locale: Locale): string | undefined {
  const value = key?.entries[locale.index]?.value;
  return typeof value === 'string' ? value : undefined;
}
