import { type CatalogKey, entryOf, type Locale, textOf } from '../../catalog/Catalog.ts';
import type { PluralFamily } from '../../catalog/findPluralFamilies.ts';
import { type KeyPath, pathOf } from '../../formats/Format.ts';
import { PLURAL_CATEGORIES, pluralCategories } from '../../locales/pluralCategories.ts';
import type { Project } from '../../rules/Rule.ts';
import { readMessage } from '../../syntaxes/Message.ts';
import type { LocalKey } from '../types.ts';
import type { ContextReader } from './createContextReader.ts';
import type { TextReader } from './TextReader.ts';

interface Readers {
  locales: readonly Locale[];
  reader: TextReader;
  contextOf: ContextReader;
}

/** Every form of a plural that one of the locales has or needs: the source's, then the others. */
export function collectForms(
  project: Project,
  family: PluralFamily,
  { locales, reader, contextOf }: Readers,
): LocalKey[] {
  const { catalog, runtime } = project;
  const { namespace, base, type, forms, bare } = family;
  const members = [...forms.values(), bare];
  const sourceArguments = members.flatMap((key) => {
    const text = textOf(key, catalog.source);
    return text === undefined ? [] : readMessage(text, runtime.syntax).parts.arguments;
  });
  const describe = (category: string, key: CatalogKey): Pick<LocalKey, 'plural' | 'context'> => ({
    plural: { type, category, sourceArguments: [...new Set(sourceArguments)] },
    context: contextOf(key),
  });

  const own = [...forms].flatMap(([category, key]) =>
    reader.entriesOf(key, catalog.source).flatMap((entry) => {
      const local = reader.read(key, entry);
      return local ? { ...local, ...describe(category, key) } : [];
    }),
  );

  // A form that the source lacks is translated from its most general one.
  const lender = [forms.get('other'), forms.get('plural'), bare, ...forms.values()].find((key) =>
    entryOf(key, catalog.source),
  );
  const model = entryOf(lender, catalog.source);
  if (!lender || !model) return own;
  const sourcePath = pathOf(model);
  const isSkipped = reader.skipped.some(
    (it) =>
      it.locale === catalog.source.code && it.namespace === namespace && it.path.join('.') === lender.path,
  );
  if (isSkipped) return own;
  const pathBeside = (dotted: string): KeyPath => [
    ...model.parents,
    dotted.slice(lender.path.length - model.name.length),
  ];

  const lacking = [...new Set([...forms.keys(), ...neededCategories(project, family, locales)])]
    .filter((category) => !entryOf(forms.get(category), catalog.source))
    .toSorted((a, b) => PLURAL_CATEGORIES.indexOf(a) - PLURAL_CATEGORIES.indexOf(b) || a.localeCompare(b));
  const further = lacking.flatMap((category) => {
    const key = forms.get(category);
    const path = pathBeside(key?.path ?? runtime.plurals?.spell?.({ base, type, category }) ?? '');
    const local = key ? reader.read(key, model, path) : { namespace, path, texts: {} };
    return local ? { ...local, sourcePath, ...describe(category, key ?? lender) } : [];
  });
  return [...own, ...further];
}

/** A message that only some translations split into forms asks no forms of the others. */
function neededCategories(
  { catalog, runtime: { plurals } }: Project,
  { type, forms }: PluralFamily,
  locales: readonly Locale[],
): string[] {
  if (!plurals?.spell) return [];
  const hasForms = (locale: Locale): boolean => [...forms.values()].some((key) => entryOf(key, locale));
  return (hasForms(catalog.source) ? locales : locales.filter(hasForms)).flatMap(({ code }) =>
    [...((plurals.formsOf ?? pluralCategories)(code, type) ?? [])]
      .filter(([category, counts]) => category !== '' && (counts.length > 0 || category === 'other'))
      .map(([category]) => category),
  );
}
