import type { FileRecord } from './types.ts';

/**
 * Undoes a tool's saving of a whole file with letters and accents apart (NFD), as happens on macOS.
 * Any other file stays as it is, since composing also replaces some Hindi and Japanese characters.
 */
export function composeAccents(records: FileRecord[], fileText: string): FileRecord[] {
  if (fileText === fileText.normalize() || fileText !== fileText.normalize('NFD')) return records;
  return records.map((record) => ({
    ...record,
    namespace: record.namespace?.normalize(),
    name: record.name.normalize(),
    path: record.path?.map((segment) => segment.normalize()),
    alias: record.alias?.normalize(),
    description: record.description?.normalize(),
    texts: record.texts.map((it) => ({ ...it, text: it.text.normalize() })),
  }));
}
