import { labelPluralForms } from '../formats/po/labelPluralForms.ts';
import { pluralCategories } from '../locales/pluralCategories.ts';
import { VARIANTS_MARK } from '../syntaxes/inlang.ts';
import { joinPluralForms, splitPluralForms } from '../syntaxes/placeholders.ts';
import { commonForms } from './countsOfForm.ts';

/** The messages within a text that is a structure: a list, gettext's plural forms, or inlang's variants. */
export interface Fields {
  /** A form, a variant's conditions, or the path to an item, counted from 1. */
  labels: string[];
  texts: string[];
  /** The whole text, with other messages in these places. */
  join(texts: readonly string[]): string;
}

interface Options {
  isJson?: boolean;
}

/** Undefined for a text that is one message, and for a structure that is malformed or holds none. */
export function splitFields(text: string, { isJson }: Options): Fields | undefined {
  try {
    const fields = isJson ? itemsOf(JSON.parse(text)) : (variantsOf(text) ?? formsOf(splitPluralForms(text)));
    return fields && fields.texts.length > 0 ? fields : undefined;
  } catch {
    return undefined;
  }
}

/** The fields in which a text is edited. For an empty one, those of its source, with the locale's plural forms. */
export function fieldsToEdit(
  text: string,
  source: string,
  options: Options & { locale: string },
): Fields | undefined {
  const { locale, isJson } = options;
  const fields = splitFields(text || source, options);
  if (!fields) return undefined;
  if (!isJson && splitPluralForms(text || source) && pluralCategories(locale, 'cardinal'))
    return gettextFields(new Map(splitPluralForms(text)), locale);
  if (text !== '') return fields;
  const adapted = (!isJson && variantsOf(source, locale)) || fields;
  return { ...adapted, texts: adapted.texts.map(() => '') };
}

/** gettext counts whole numbers, so that a form for fractions mostly just repeats the last one. */
function gettextFields(forms: ReadonlyMap<string, string>, locale: string): Fields {
  const all = [...(pluralCategories(locale, 'cardinal') ?? [])];
  const common = all.filter(([, counts]) => counts.length > 0).map(([form]) => form);
  const last = common.map((form) => forms.get(form)).findLast(Boolean);
  const hasRareForm = [...forms].some(([form, text]) => !common.includes(form) && text !== last);
  const labels = hasRareForm ? all.map(([form]) => form) : common;
  return {
    labels,
    texts: labels.map((form) => forms.get(form) ?? ''),
    join: (texts) => joinPluralForms(labelPluralForms(texts, locale, undefined)),
  };
}

function formsOf(forms: [category: string, text: string][] | undefined): Fields | undefined {
  if (!forms) return undefined;
  const labels = forms.map(([label]) => label);
  return {
    labels,
    texts: forms.map(([, text]) => text),
    join: (texts) => joinPluralForms(labels.map((label, index) => [label, texts[index] ?? ''])),
  };
}

function variantsOf(text: string, adaptedTo?: string): Fields | undefined {
  if (!text.startsWith(`${VARIANTS_MARK}{`)) return undefined;
  const variants: { declarations?: string[]; match: Record<string, unknown> } = JSON.parse(text.slice(1));
  let labels = Object.keys(variants.match);
  const texts = Object.values(variants.match).map(String);
  const selector = labels[0]?.split('=')[0] ?? '';
  const plural = variants.declarations?.find(
    (it) => it.startsWith(`local ${selector} =`) && /: plural/.test(it),
  );
  if (adaptedTo && plural && !labels.some((label) => label.includes(','))) {
    const rest = labels.includes(`${selector}=*`) ? '*' : 'other';
    labels = commonForms(adaptedTo, plural.includes('ordinal') ? 'ordinal' : 'cardinal').map(
      (form) => `${selector}=${form === 'other' ? rest : form}`,
    );
  }
  return {
    labels,
    texts: labels.map((_, index) => texts[index] ?? ''),
    join(edited) {
      const match = Object.fromEntries(labels.map((label, index) => [label, edited[index] ?? '']));
      return VARIANTS_MARK + JSON.stringify({ ...variants, match });
    },
  };
}

function itemsOf(value: unknown): Fields {
  const labels: string[] = [];
  const texts: string[] = [];
  mapStrings(value, [], (text, path) => {
    labels.push(path.join('.'));
    texts.push(text);
    return text;
  });
  return {
    labels,
    texts,
    join(edited) {
      let next = 0;
      return JSON.stringify(mapStrings(value, [], () => edited[next++] ?? ''));
    },
  };
}

function mapStrings(
  value: unknown,
  path: string[],
  change: (text: string, path: string[]) => string,
): unknown {
  if (typeof value === 'string') return change(value, path);
  if (Array.isArray(value))
    return value.map((item, index) => mapStrings(item, [...path, String(index + 1)], change));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, mapStrings(item, [...path, name], change)]),
  );
}
