import { expect } from 'vitest';
import { editFile, type FileEdit } from '../formats/editFile.ts';
import type { EditOptions } from '../formats/write/Writer.ts';

export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const textIn = (bytes: Uint8Array) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

/** By a path whose segments are joined with slashes. Undefined removes. */
export type Edits = Record<string, unknown> | FileEdit[];
type Options = Partial<Omit<EditOptions, 'model'>> & { model?: string };

export async function tryEdit(path: string, text: string | undefined, edits: Edits, options: Options = {}) {
  const list = Array.isArray(edits)
    ? edits
    : Object.entries(edits).map(([name, value]) => ({ path: name.split('/'), value }));
  const model = options.model === undefined ? undefined : bytesOf(options.model);
  const before = text === undefined ? undefined : bytesOf(text);
  const { bytes, refused } = await editFile(path, before, list, { locale: 'de', ...options, model });
  return { text: textIn(bytes), refused: refused.map((it) => `${it.path.join('/')}: ${it.reason}`) };
}

/** The edited text, where nothing may be refused. */
export async function edit(...args: Parameters<typeof tryEdit>) {
  const { text, refused } = await tryEdit(...args);
  expect(refused).toEqual([]);
  return text;
}

export const lines = (...texts: string[]) => texts.map((line) => `${line}\n`).join('');
