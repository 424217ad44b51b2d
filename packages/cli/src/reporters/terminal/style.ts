import { posix } from 'node:path';
import type { Severity } from '@localens/engine/report';
import type { Colors } from '../../terminal/output.ts';
import { plainText } from '../../terminal/plainText.ts';

export interface Style {
  colors: Colors;
  width: number;
  /** Goes before every path, so that a terminal can open it from the current folder. */
  folder: string;
}

export const SEVERITY_STYLES = {
  error: { marker: '✗', color: 'red' },
  warning: { marker: '!', color: 'yellow' },
  info: { marker: 'i', color: 'blue' },
} as const satisfies Record<Severity, unknown>;

export function formatLocation(
  place: { file: string; line?: number; column?: number },
  { folder }: Style,
): string {
  const path = plainText(folder ? posix.join(folder, place.file) : place.file);
  return [path, place.line, place.column].filter(Boolean).join(':');
}
