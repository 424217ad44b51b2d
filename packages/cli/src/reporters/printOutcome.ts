import type { Note } from '@localens/engine';
import type { Context } from '../context.ts';
import { pathWithin } from '../pathWithin.ts';
import { printJson } from './json.ts';
import { noteLines } from './terminal/noteLines.ts';
import type { Style } from './terminal/style.ts';

interface Printable {
  root: string;
  document: object;
  notes: readonly Note[];
  /** `notes` are the lines for the notes. */
  render: (style: Style, notes: string[]) => string[];
}

/** Prints a result that has no findings, as text or as JSON. Beside JSON, the notes go to stderr. */
export function printOutcome(
  { root, document, notes, render }: Printable,
  { format = 'text', verbose }: { format?: 'text' | 'json'; verbose?: boolean },
  { cwd, stdout, stderr }: Context,
): void {
  const style = { ...(format === 'text' ? stdout : stderr), folder: pathWithin(cwd, root) ?? '' };
  const lines = noteLines(notes, style, { verbose });
  if (format === 'text') return stdout.print(render(style, lines));
  if (lines.length > 0) stderr.print(lines);
  printJson(document, stdout);
}
