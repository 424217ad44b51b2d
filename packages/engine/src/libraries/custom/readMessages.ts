import { type BorrowedMessage, borrowSource, findLocale } from '../../catalog/borrowSource.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { unwrapRecords } from '../../catalog/unwrapRecords.ts';
import { withEntries } from '../../catalog/withEntries.ts';
import type { Entry } from '../../formats/Format.ts';
import { labelPluralForms } from '../../formats/po/labelPluralForms.ts';
import { joinPluralForms } from '../../syntaxes/placeholders.ts';

/** The messages.json of browser extensions. */
const RECORD = { text: 'message', notes: ['description', 'placeholders'] };

/** The files as plain messages. PO files are read as gettext does: the `msgid` is the source text. */
export function readMessages(loaded: readonly LoadedFile[], wantedSource: string): LoadedFile[] {
  if (!loaded.some(({ path }) => path.endsWith('.po')))
    return loaded.map((file) => unwrapRecords(file, [RECORD]));

  const sourceLocale = findLocale(loaded, wantedSource) ?? wantedSource;
  const files = loaded.map((file) => {
    const read = (entry: Entry): Entry => {
      const text = translationOf(entry, file.locale);
      return { ...entry, value: text === '' && file.locale === sourceLocale ? sourceTextOf(entry) : text };
    };
    return withEntries(file, file.parsed.entries.map(read));
  });
  if (files.some(({ locale, parsed }) => locale === sourceLocale && parsed.entries.length > 0)) return files;

  const messages = files.flatMap((file) =>
    file.parsed.entries.map((entry): BorrowedMessage => ({
      name: entry.name,
      text: sourceTextOf(entry),
      at: { file, path: [entry.name] },
    })),
  );
  // Ids such as cart.title are no text in any language.
  const sentences = messages.filter(({ text }) => !/^\w+(?:[._]\w+)+$/.test(text));
  return sentences.length * 2 > messages.length ? borrowSource(files, sourceLocale, messages) : files;
}

function translationOf({ value, gettext }: Entry, locale: string): string {
  // msgfmt leaves out what is marked as needing review.
  if (gettext?.flags.includes('fuzzy')) return '';
  return Array.isArray(value)
    ? joinPluralForms(labelPluralForms(value, locale, gettext?.declaredForms))
    : String(value);
}

function sourceTextOf({ name, gettext }: Entry): string {
  if (gettext?.pluralId === undefined) return gettext?.id ?? name;
  return joinPluralForms([
    ['one', gettext.id],
    ['other', gettext.pluralId],
  ]);
}
