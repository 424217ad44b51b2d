import type { Entry, KeyPath } from '../formats/Format.ts';
import type { LoadedFile } from './loadLocaleFiles.ts';
import { withEntries } from './withEntries.ts';

export interface RecordShape {
  /** The field that holds the message. */
  text: string;
  /** The other fields that a record may have. */
  notes: readonly string[];
}

const TOP: KeyPath = [];
const COMMENT = /^(?:description|developer_comment|notes|extractedComments)$/;

/**
 * Reads `{"id": {"message": "Hi", "description": "…"}}` as `{"id": "Hi"}`.
 * All of the file must fit one shape, since `{"error": {"message": "…"}}` may be plain nesting.
 */
export function unwrapRecords(file: LoadedFile, shapes: readonly RecordShape[]): LoadedFile {
  const { entries } = file.parsed;
  const fieldOf = ({ parents, name }: Entry): string => parents[1] ?? name;
  const shape = shapes.find(
    ({ text, notes }) =>
      entries.some((entry) => fieldOf(entry) === text) &&
      entries.every((entry) => entry.parents.length > 0 && [text, ...notes].includes(fieldOf(entry))),
  );
  if (!shape) return file;
  const messages = entries.filter(({ parents, name }) => parents.length === 1 && name === shape.text);
  const comments = new Map(
    entries.flatMap(({ parents, name, value }) =>
      COMMENT.test(name) ? [[parents[0], [value].flat().join('\n')]] : [],
    ),
  );
  return withEntries(
    { ...file, recordField: shape.text },
    messages.map(({ parents: [name = ''], value }) => ({
      parents: TOP,
      name,
      value,
      ...(comments.get(name) && { comment: comments.get(name) }),
    })),
  );
}
