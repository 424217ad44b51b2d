import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { withEntries } from '../../catalog/withEntries.ts';
import { type Entry, type ParsedFile, pathOf } from '../../formats/Format.ts';
import { labelPluralForms } from '../../formats/po/labelPluralForms.ts';
import { readMessages as readCustomFiles } from '../../libraries/custom/readMessages.ts';
import { readMessages as readFormatJs } from '../../libraries/formatjs/readMessages.ts';
import { readJson, readPo } from '../../libraries/lingui/readCatalogs.ts';
import { joinVariants } from '../../libraries/paraglide/joinVariants.ts';
import { joinPluralForms } from '../../syntaxes/placeholders.ts';

interface Message extends Entry {
  /** Its name in a file that is plain nesting after all. */
  alias?: string;
  source?: string;
}

type MessageFile = Omit<LoadedFile, 'parsed'> & {
  parsed: Omit<ParsedFile, 'entries'> & { entries: Message[] };
};

/** Gives a file the keys and texts that a push of it has. */
export function readAsLibrary(file: LoadedFile, library: string | undefined): MessageFile {
  if (file.path.endsWith('.po')) return readGettext(file, library);
  if (library === 'paraglide') return joinVariants(file);
  if (library === 'lingui') return readJson(file);
  if (library === 'custom') return withDescriptions(readCustomFiles([file], file.locale)[0] ?? file, file);
  const mayHaveRecords = library === 'react-intl' || library === 'unknown' || library === undefined;
  return mayHaveRecords ? withDescriptions(readFormatJs(file), file) : file;
}

function readGettext(file: LoadedFile, library: string | undefined): MessageFile {
  const isLingui = library === 'lingui' || (!library && /^"X-Generator: @lingui/m.test(file.readText()));
  const read = isLingui ? readPo(file) : file;
  const entries = read.parsed.entries.map((entry): Message => {
    const { name, value, gettext } = entry;
    const { id = name, pluralId, declaredForms, comments = [] } = gettext ?? {};
    const forms: [string, string][] = [
      ['one', id],
      ['other', pluralId ?? ''],
    ];
    return {
      ...entry,
      value: Array.isArray(value)
        ? joinPluralForms(labelPluralForms(value, file.locale, declaredForms))
        : value,
      source: pluralId === undefined || isLingui ? id : joinPluralForms(forms),
      comment: comments.filter((comment) => !comment.includes('js-lingui')).join('\n') || undefined,
    };
  });
  return withEntries(read, entries);
}

/** Unwrapping `{"id": {"message": "Hi", "description": "…"}}` drops what stands beside the message. */
function withDescriptions(unwrapped: LoadedFile, file: LoadedFile): MessageFile {
  const fields = Map.groupBy(file.parsed.entries, ({ parents }) => parents[0]);
  const entries = unwrapped.parsed.entries.map((entry): Message => {
    const own = entry.parents.length === 0 ? fields.get(entry.name) : undefined;
    const message = own?.find(({ value }) => value === entry.value);
    if (!own || !message) return entry;
    const description = own.find(({ name }) => name === 'description')?.value;
    return {
      ...entry,
      alias: pathOf(message).join('.'),
      ...(typeof description === 'string' && { comment: description }),
    };
  });
  return withEntries(unwrapped, entries);
}
