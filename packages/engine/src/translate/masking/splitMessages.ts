import { countsOfForm } from '../../display/countsOfForm.ts';
import { fieldsToEdit, splitFields } from '../../display/splitFields.ts';
import { splitPluralForms } from '../../syntaxes/placeholders.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import type { Item, Languages } from '../types.ts';
import { adaptPlural, formOf } from './adaptPlural.ts';
import { adaptVariants } from './adaptVariants.ts';
import { type Branch, markupIn, type Notation } from './Part.ts';

/** The messages that a translation consists of, each with the source's parts to make it from. */
export interface Messages {
  branches: Branch[];
  join(texts: readonly string[]): string;
}

export function splitMessages(
  item: Item,
  syntax: Syntax,
  { read }: Notation,
  languages: Languages,
): Messages {
  const { source, isJson = false, plural } = item;
  const { id } = syntax.spec;
  const isStructure = isJson || (splitPluralForms(source) ? id === 'placeholders' : id === 'inlang');
  const fields = isStructure ? splitFields(source, { isJson }) : undefined;
  if (!fields) {
    if (isJson) return { branches: [], join: () => source };
    const counts = plural ? countsOfForm(languages.targetLocale, plural) : [];
    const form = plural
      ? formOf(plural.category, counts, { type: plural.type, names: ['count'] })
      : undefined;
    return { branches: [{ selector: '', parts: read(source), form }], join: (texts) => texts.join('') };
  }

  const branches = fields.labels.map((selector, index) => ({
    selector,
    parts: read(fields.texts[index] ?? ''),
  }));
  if (isJson) return { branches, join: fields.join };
  if (id === 'inlang') return adaptVariants(source, branches, languages);

  const { labels, join } = fieldsToEdit('', source, { locale: languages.targetLocale }) ?? fields;
  // gettext does not say which value is the count.
  const values = markupIn(branches.at(-1)?.parts ?? []).filter(({ kind }) => kind === 'placeholder');
  const counts = values.filter(({ raw, name }) => /^%.*[diu]$/.test(raw) || /^(?:n|count)$/.test(name));
  const names = counts.length === 1 ? counts.map(({ name }) => name) : [];
  return { branches: adaptPlural({ type: 'cardinal', names, branches }, languages, labels), join };
}
