import type { KeyPath } from './Format.ts';
import { editFiles } from './write/editFiles.ts';
import type { EditOptions, FileEdit } from './write/Writer.ts';

export type { FileEdit };

export interface EditedFile {
  bytes: Uint8Array;
  /** Each reason is a clause that names the cause and, where there is one, the remedy. */
  refused: { path: KeyPath; reason: string }[];
}

/**
 * Changes, adds and removes entries of a locale file, and leaves all else as it is written.
 * Without bytes, it creates the file. The extension of the path names the format.
 */
export async function editFile(
  path: string,
  bytes: Uint8Array | undefined,
  edits: readonly FileEdit[],
  options: Omit<EditOptions, 'imports' | 'isForeign' | 'readTree'>,
): Promise<EditedFile> {
  const { files, refused } = await editFiles(path, bytes, edits, options);
  return {
    bytes: files.get(path) ?? bytes ?? new Uint8Array(),
    refused: Array.from(refused, ([edit, reason]) => ({ path: edit.path, reason })),
  };
}
