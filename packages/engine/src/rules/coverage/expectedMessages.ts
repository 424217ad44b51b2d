import { type CatalogKey, entryOf, type Locale } from '../../catalog/Catalog.ts';
import type { PluralFamily } from '../../catalog/findPluralFamilies.ts';
import type { Entry } from '../../formats/Format.ts';
import { normalizeLocale } from '../../locales/localeNames.ts';
import { pluralCategories } from '../../locales/pluralCategories.ts';
import type { Project } from '../Rule.ts';
import { divideKeys } from './divideKeys.ts';

/** A message that a locale should have. */
export interface Expected {
  /** The source key that calls for it. */
  key: CatalogKey;
  /** Differs from the key's for a plural form. */
  path: string;
  /** What the locale shows for it, if anything. */
  entry: Entry | undefined;
  /** For a plural form: its category, and a count that selects it unless it is rare. */
  form?: { category: string; example: number | undefined };
}

/** Leaves out the complete keys of `divideKeys`. Calls back instead of yielding, as it runs very often. */
export function forEachExpected(project: Project, locale: Locale, visit: (expected: Expected) => void): void {
  const { catalog, runtime, pluralForms } = project;
  const parents = runtime
    .parentsOf(locale.code)
    .flatMap(
      (code) => catalog.locales.find((it) => normalizeLocale(it.code) === normalizeLocale(code)) ?? [],
    );
  const shown = (key: CatalogKey | undefined): Entry | undefined =>
    entryOf(key, locale) ??
    (parents.length > 0 ? parents.map((parent) => entryOf(key, parent)).find(Boolean) : undefined);

  const familiesByBareKey = new Map(Array.from(pluralForms.values(), ({ family }) => [family.bare, family]));
  const seen = new Set<PluralFamily>();
  for (const key of divideKeys(project).inDoubt) {
    if (!entryOf(key, catalog.source)) continue;
    const family = pluralForms.get(key)?.family;
    if (!family) {
      // A translation may split a message into plural forms that the source does without.
      const entry =
        shown(key) ?? [...(familiesByBareKey.get(key)?.forms.values() ?? [])].map(shown).find(Boolean);
      visit({ key, path: key.path, entry });
    } else if (!seen.has(family)) {
      seen.add(family);
      for (const expected of expectedForms(project, locale, family, key, shown)) visit(expected);
    }
  }
}

function expectedForms(
  { catalog, runtime }: Project,
  locale: Locale,
  { base, type, forms, bare }: PluralFamily,
  key: CatalogKey,
  shown: (key: CatalogKey | undefined) => Entry | undefined,
): Expected[] {
  const spell = runtime.plurals?.spell;
  const categories = (runtime.plurals?.formsOf ?? pluralCategories)(locale.code, type);
  if (!spell || !categories) {
    // Which forms the language needs is unknown, so any will do.
    const general = forms.get('other') ?? key;
    return [{ key, path: general.path, entry: [...forms.values(), bare].map(shown).find(Boolean) }];
  }

  // The key without a suffix serves for one form, as in `item` beside `item_other`.
  let standIn = shown(bare);
  // Where the source has that key, its absence is reported for itself, and not again as a form.
  const hasOwnCheck =
    runtime.plurals?.formsOf && entryOf(bare, catalog.source) && ![...forms.values()].some(shown);
  const needed = [...categories].filter(([, counts]) => !hasOwnCheck || counts[0] !== 1);
  if (hasOwnCheck) standIn = undefined;
  return needed.map(([category, counts]) => {
    const example = counts.find((count) => count > 0) ?? counts[0];
    let entry = shown(forms.get(category));
    if (!entry && example !== undefined) [entry, standIn] = [standIn, undefined];
    return { key, path: spell({ base, type, category }), entry, form: { category, example } };
  });
}
