import { PLURAL_CATEGORIES } from '../locales/pluralCategories.ts';
import { identityOf } from '../strings/keyNames.ts';
import { needsKey } from '../strings/pluralForms.ts';
import type { Dialect, KeyAddress, PluralForm } from '../strings/types.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import { readMessage } from '../syntaxes/Message.ts';

const SUFFIX = new RegExp(`(_ordinal)?_(${PLURAL_CATEGORIES.join('|')})$`);

type SourceKey = KeyAddress & { source: string };

/** Finds i18next's `item_one` and `item_other` among new keys. A `lender` is set for a form that only repeats it. */
export async function describePlurals<Key extends SourceKey>(
  keys: readonly Key[],
  { dialect, sourceLocale }: { dialect: Dialect; sourceLocale: string },
): Promise<Map<Key, { plural: PluralForm; lender: Key | undefined }>> {
  const described = new Map<Key, { plural: PluralForm; lender: Key | undefined }>();
  if (dialect.syntax.id !== 'i18next') return described;
  const syntax = await loadSyntax(dialect.syntax);
  const forms = keys.flatMap((key) => {
    const name = key.path.at(-1) ?? '';
    const [, ordinal, category] = SUFFIX.exec(name) ?? [];
    if (!category) return [];
    const family = identityOf({ ...key, path: [...key.path.slice(0, -1), name.slice(0, -category.length)] });
    return { key, family, category, type: ordinal ? ('ordinal' as const) : ('cardinal' as const) };
  });

  for (const family of Map.groupBy(forms, (form) => form.family).values()) {
    const other = family.find(({ category }) => category === 'other')?.key;
    const names = family.flatMap(({ key }) => readMessage(key.source, syntax).parts.arguments);
    // `gender_other` only looks like one.
    if (!other || (family.length === 1 && !names.includes('count'))) continue;
    for (const { key, type, category } of family) {
      const plural = { type, category, sourceArguments: [...new Set(names)] };
      const isBorrowed =
        key !== other && key.source === other.source && !needsKey(sourceLocale, plural, false);
      described.set(key, { plural, lender: isBorrowed ? other : undefined });
    }
  }
  return described;
}
