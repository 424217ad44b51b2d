import type { PluralSuffix, Runtime } from '../libraries/Library.ts';
import { pluralCategories, type PluralType } from '../locales/pluralCategories.ts';
import type { Usage } from '../usage/Usage.ts';
import { type Catalog, type CatalogKey, entryOf, textOf } from './Catalog.ts';

/** Keys such as `item_one` and `item_other`, which are one message whose forms differ by locale. */
export interface PluralFamily {
  namespace: string;
  base: string;
  type: PluralType;
  /** By category, across all locales. */
  forms: Map<string, CatalogKey>;
  /** The key without a suffix, which the runtime falls back on. */
  bare: CatalogKey | undefined;
}

export type PluralForms = ReadonlyMap<CatalogKey, { family: PluralFamily; category: string }>;

export function findPluralFamilies(catalog: Catalog, runtime: Runtime, usage: Usage): PluralForms {
  const families = new Map<string, PluralFamily>();
  for (const key of runtime.plurals ? catalog.keys : []) {
    const suffix = runtime.plurals?.parse(key.path);
    if (suffix) familyOf(families, catalog, key.namespace, suffix).forms.set(suffix.category, key);
  }

  const forms = new Map<CatalogKey, { family: PluralFamily; category: string }>();
  for (const family of families.values()) {
    if (!isPlural(family, catalog, usage)) continue;
    for (const [category, key] of family.forms) forms.set(key, { family, category });
  }
  return forms;
}

function familyOf(
  families: Map<string, PluralFamily>,
  catalog: Catalog,
  namespace: string,
  { base, type }: PluralSuffix,
): PluralFamily {
  const id = `${namespace}\n${base}\n${type}`;
  const family = families.get(id) ?? {
    namespace,
    base,
    type,
    forms: new Map(),
    bare: catalog.find(namespace, base),
  };
  families.set(id, family);
  return family;
}

/** `step_one` and `gender_other` only look like plurals. */
function isPlural(family: PluralFamily, catalog: Catalog, usage: Usage): boolean {
  const { source } = catalog;
  const keys = [...family.forms.values()];
  const sourceKeys = keys.filter((key) => entryOf(key, source));
  if (sourceKeys.length === 0) {
    if (!entryOf(family.bare, source)) return false;
    return usage.usesOf(family.bare).some(({ values }) => values.isOpen || values.names.includes('count'));
  }

  const sureUses = sourceKeys.flatMap((key) => usage.usesOf(key).filter(({ isRequired }) => isRequired));
  if (sureUses.some(({ values }) => values.names.includes('count'))) {
    // A key that code spells with its suffix is an ordinary key, even if it is given a count.
    return !sourceKeys.some((key) => usage.isNamedInFull(key));
  }
  if (sourceKeys.some((key) => usage.isNamedInFull(key))) return false;

  const other = textOf(family.forms.get('other'), source);
  if (other === undefined) return family.forms.has('plural');
  const hasOneForm = pluralCategories(source.code, family.type)?.size === 1;
  return sourceKeys.length > 1 || other.includes('count') || (hasOneForm && keys.length > 1);
}
