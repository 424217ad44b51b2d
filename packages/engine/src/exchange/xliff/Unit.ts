import type { FileRecord, FileText } from '../types.ts';

/** A unit of either version. */
export interface Unit extends Pick<FileRecord, 'name' | 'path' | 'alias' | 'description' | 'maxLength'> {
  source: string;
  target: Omit<FileText, 'locale'> | undefined;
  standIns: string[];
}

/** Notes that say where a text is or what it was, and not what it means. */
const PLACE_NOTES = new Set(['location', 'earlier-source', 'state', 'file-source']);

export function describe(notes: readonly [category: string | undefined, text: string][]): string | undefined {
  const texts = notes.flatMap(([category = '', text]) =>
    PLACE_NOTES.has(category) ? [] : text.trim() || [],
  );
  return texts.join('\n') || undefined;
}

export function lengthOf(written: string | undefined): number | undefined {
  return /^\d{1,9}$/.test(written ?? '') ? Number(written) : undefined;
}
