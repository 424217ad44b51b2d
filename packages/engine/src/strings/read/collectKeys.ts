import { type CatalogKey, entryOf, type Locale } from '../../catalog/Catalog.ts';
import type { PluralFamily } from '../../catalog/findPluralFamilies.ts';
import type { Project } from '../../rules/Rule.ts';
import type { LocalKey } from '../types.ts';
import type { AppStrings } from './AppStrings.ts';
import { collectForms } from './collectForms.ts';
import type { ContextReader } from './createContextReader.ts';
import { TextReader } from './TextReader.ts';

/** The keys of a catalog with their texts in some of its locales. */
export function collectKeys(
  project: Project,
  locales: readonly Locale[],
  contextOf: ContextReader,
): Pick<AppStrings, 'keys' | 'strays' | 'skipped'> {
  const { catalog, pluralForms } = project;
  const reader = new TextReader(project, locales);
  const keys: LocalKey[] = [];
  const strays: LocalKey[] = [];
  const familiesByBareKey = new Map(Array.from(pluralForms.values(), ({ family }) => [family.bare, family]));
  const done = new Set<PluralFamily>();

  function addFamily(family: PluralFamily): void {
    if (!done.has(family)) keys.push(...collectForms(project, family, { locales, reader, contextOf }));
    done.add(family);
  }

  function addStray(key: CatalogKey): void {
    const model = locales.map((locale) => entryOf(key, locale)).find(Boolean);
    const stray = model && reader.read(key, model);
    if (stray && Object.keys(stray.texts).length > 0) strays.push(stray);
  }

  for (const key of catalog.keys) {
    const form = pluralForms.get(key);
    if (form) {
      addFamily(form.family);
      continue;
    }
    const models = reader.entriesOf(key, catalog.source);
    if (models.length === 0) addStray(key);
    for (const model of models) {
      const local = reader.read(key, model);
      if (local) keys.push({ ...local, context: contextOf(key) });
    }
    const family = familiesByBareKey.get(key);
    if (family) addFamily(family);
  }
  return { keys, strays, skipped: reader.skipped };
}
