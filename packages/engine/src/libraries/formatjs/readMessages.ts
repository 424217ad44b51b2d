import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { type RecordShape, unwrapRecords } from '../../catalog/unwrapRecords.ts';
import { withEntries } from '../../catalog/withEntries.ts';
import type { Entry } from '../../formats/Format.ts';

/** What the formatters of `formatjs extract` write: the default, Crowdin and Smartling, Transifex, Lokalise. */
const SHAPES: RecordShape[] = [
  { text: 'defaultMessage', notes: ['description', 'id', 'file', 'start', 'end', 'line', 'col', 'meta'] },
  { text: 'message', notes: ['description'] },
  { text: 'string', notes: ['developer_comment', 'context', 'character_limit'] },
  { text: 'translation', notes: ['notes', 'context', 'limit', 'tags'] },
];

/** A file of `formatjs extract` or `formatjs compile`, as plain messages by id. */
export function readMessages(file: LoadedFile): LoadedFile {
  const entries = file.parsed.entries.filter(({ parents }) => parents[0] !== 'smartling');
  const unwrapped = unwrapRecords(withEntries(file, entries), SHAPES);
  return withEntries(unwrapped, unwrapped.parsed.entries.map(decompile));
}

function decompile(entry: Entry): Entry {
  const { value } = entry;
  if (!Array.isArray(value) || !value.every((element) => typeof element?.type === 'number')) return entry;
  try {
    return { ...entry, value: printAST(value as MessageFormatElement[]) };
  } catch {
    // It only looked like the output of `compile --ast`.
    return entry;
  }
}
