import { editFile, type FileEdit } from '../../formats/editFile.ts';
import { labelPluralForms } from '../../formats/po/labelPluralForms.ts';
import { pluralRuleOf } from '../../formats/po/pluralRuleOf.ts';
import { VARIANTS_MARK } from '../../syntaxes/inlang.ts';
import { splitPluralForms } from '../../syntaxes/placeholders.ts';
import { descriptionOf } from '../notesOn.ts';
import type { ExportRecord } from '../types.ts';

interface Catalog {
  extension: string;
  locale: string;
  records: readonly ExportRecord[];
  isFlat: boolean;
  listsUntranslated: boolean;
}

/** One locale's file of one namespace, and the records that it cannot hold. */
export async function writeCatalog(catalog: Catalog): Promise<{ content: string; leftOut: ExportRecord[] }> {
  const { extension, locale, records, isFlat, listsUntranslated } = catalog;
  const isGettext = extension === 'po';
  const edits = new Map<string, { record: ExportRecord; edit: FileEdit }>();
  const leftOut: ExportRecord[] = [];
  for (const record of records) {
    const text = record.texts.get(locale)?.text;
    // An app would show an empty text instead of falling back. gettext does not.
    if (text === undefined || (text === null && !isGettext && (!listsUntranslated || record.isJson)))
      continue;
    const path = isFlat ? [record.path.join('.')] : record.path;
    const edit = isGettext ? gettextEdit(record, locale) : plainEdit(record, text ?? '');
    const id = JSON.stringify(path);
    const isMetadata = (extension === 'arb' && path[0]?.startsWith('@')) || path.at(-1) === '$schema';
    if (!edit || isMetadata || edits.has(id)) leftOut.push(record);
    else edits.set(id, { record, edit: { ...edit, path } });
  }

  const all = Array.from(edits.values(), ({ edit }) => edit);
  const { bytes, refused } = await editFile(`${locale}.${extension}`, undefined, all, {
    locale,
    keepsPaths: true,
  });
  return {
    content: new TextDecoder().decode(bytes),
    leftOut: [...leftOut, ...refused.flatMap(({ path }) => edits.get(JSON.stringify(path))?.record ?? [])],
  };
}

function plainEdit({ isJson, context }: ExportRecord, text: string): Omit<FileEdit, 'path'> | undefined {
  const comment = descriptionOf(context) || undefined;
  try {
    if (text.startsWith(`${VARIANTS_MARK}{`)) return { value: [JSON.parse(text.slice(1))], comment };
    return { value: isJson ? JSON.parse(text) : text, comment };
  } catch {
    // It was stored although it is broken, and has a QA finding.
    return undefined;
  }
}

function gettextEdit({ path, source, context, texts }: ExportRecord, locale: string): Omit<FileEdit, 'path'> {
  const { text, outdatedFrom } = texts.get(locale) ?? {};
  const sourceForms = splitPluralForms(source);
  const id = path.join('.').split('\u0004').at(-1);
  const shownSource = sourceForms || id === source || text === source ? '' : source;
  return {
    value: formsOf(text ?? '', locale) ?? (text || (sourceForms ? [] : '')),
    comment: [shownSource, descriptionOf(context)].filter(Boolean).join('\n'),
    gettext: {
      pluralId: sourceForms?.at(-1)?.[1],
      references: context.usages?.map(({ file, line }) => `${file}:${line}`) ?? [],
      isFuzzy: typeof outdatedFrom === 'string',
    },
  };
}

/** In the order in which gettext numbers them for this language. */
function formsOf(text: string, locale: string): string[] | undefined {
  const forms = new Map(splitPluralForms(text));
  if (forms.size === 0) return undefined;
  const numbers = Array.from({ length: pluralRuleOf(locale).forms }, (_, at) => String(at));
  const labels = labelPluralForms(numbers, locale, numbers.length);
  return numbers.map((number) => forms.get(labels.find((it) => it[1] === number)?.[0] ?? '') ?? '');
}
