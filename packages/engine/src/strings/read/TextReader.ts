import type { CatalogKey, Locale } from '../../catalog/Catalog.ts';
import { type Entry, nonTextOf, pathOf } from '../../formats/Format.ts';
import type { Project } from '../../rules/Rule.ts';
import { identityOf } from '../keyNames.ts';
import { namespaceField, pathField } from '../schema.ts';
import type { KeyAddress, LocalKey } from '../types.ts';
import type { SkippedText } from './AppStrings.ts';
import { findInherited } from './findInherited.ts';
import { obstacleInText, obstacleInValue } from './obstacles.ts';

/** Takes the texts out of a catalog's entries, and keeps a list of those that it cannot take. */
export class TextReader {
  readonly skipped: SkippedText[] = [];
  private readonly project: Project;
  private readonly locales: readonly Locale[];
  private readonly inherited: ReadonlySet<Entry>;
  /** By locale, the further entries that spell a key. */
  private readonly twins = new Map<CatalogKey, { locale: string; entry: Entry }[]>();

  constructor(project: Project, locales: readonly Locale[]) {
    this.project = project;
    this.locales = locales;
    this.inherited = findInherited(project.catalog);
    for (const { key, file, entry } of project.catalog.collisions)
      this.twins.set(key, [...(this.twins.get(key) ?? []), { locale: file.locale, entry }]);
  }

  /** Two, where one file has both `"a.b"` and `a` → `b`. */
  entriesOf(key: CatalogKey, locale: Locale): Entry[] {
    const twins = this.twins.get(key)?.flatMap((it) => (it.locale === locale.code ? it.entry : [])) ?? [];
    return [key.entries[locale.index], ...twins].filter(
      (entry): entry is Entry => entry !== undefined && nonTextOf(entry) !== null,
    );
  }

  /** The key that `model` spells, with its texts. Nothing if it cannot be stored. */
  read(key: CatalogKey, model: Entry, path = pathOf(model)): LocalKey | undefined {
    const { catalog, runtime } = this.project;
    const address = { namespace: key.namespace, path };
    if (!namespaceField.safeParse(key.namespace).success || !pathField.safeParse(path).success)
      return this.skip(
        address,
        catalog.source,
        'its name is too long, or has a character that cannot be stored',
      );

    const isJson = nonTextOf(model) !== undefined;
    const texts: Record<string, string> = {};
    for (const locale of this.locales) {
      const entry = this.entryFor(key, model, locale);
      if (!entry || this.inherited.has(entry)) continue;
      const { value } = entry;
      const isSource = locale === catalog.source;
      if (value === null || (value === '' && !isSource && !runtime.showsEmptyMessages)) continue;
      const file = locale.files.get(key.namespace)?.path ?? '';
      const text = isJson ? JSON.stringify(value) : String(value);
      const reason = obstacleInValue(value, { isJson, file }) ?? obstacleInText(text);
      if (reason === undefined) texts[locale.code] = text;
      else if (isSource) return this.skip(address, locale, reason);
      else this.skip(address, locale, reason);
    }
    return { ...address, texts, ...(isJson && { isJson }) };
  }

  private entryFor(key: CatalogKey, model: Entry, locale: Locale): Entry | undefined {
    if (!this.twins.has(key)) return key.entries[locale.index];
    const spellingOf = (entry: Entry): string => identityOf({ namespace: '', path: pathOf(entry) });
    const entries = this.entriesOf(key, locale);
    const same = entries.find((entry) => spellingOf(entry) === spellingOf(model));
    return same ?? (this.entriesOf(key, this.project.catalog.source).length > 1 ? undefined : entries[0]);
  }

  private skip(address: KeyAddress, { code }: Locale, reason: string): undefined {
    this.skipped.push({ ...address, locale: code, reason });
  }
}
