import type { Note } from '@localens/engine';
import type { Context } from '../context.ts';
import { pathWithin } from '../pathWithin.ts';
import type { Output } from '../terminal/output.ts';
import type { FindingList } from './groupFindings.ts';
import { printJson } from './json.ts';
import { noteLines } from './terminal/noteLines.ts';
import type { Style } from './terminal/style.ts';

/** The flags of every command that reports findings. */
export interface ReportOptions {
  dir?: string;
  verbose?: boolean;
  format?: 'text' | 'json' | 'sarif';
  ci?: boolean;
}

export interface Result {
  command: string;
  /** The absolute path of the folder that the findings' files are relative to. */
  root: string;
  /** What `--format json` prints. */
  document: FindingList;
  /** The findings to annotate. */
  shown: FindingList;
  notes: readonly Note[];
  render: (style: Style) => string[];
}

/** Where text for people goes. GitHub reads both streams, so a document can have stdout to itself. */
export function messagesOf({ format = 'text' }: ReportOptions, { stdout, stderr }: Context): Output {
  return format === 'text' ? stdout : stderr;
}

/** Prints a result in the format that was asked for, and under `--ci` its annotations. */
export async function present(result: Result, options: ReportOptions, context: Context): Promise<void> {
  const { cwd, stdout, stderr } = context;
  const { format = 'text', verbose } = options;
  if (options.ci) {
    const { annotate } = await import('./github/githubReporter.ts');
    await annotate(result, messagesOf(options, context), context);
  }

  const folder = pathWithin(cwd, result.root) ?? '';
  if (format === 'text') return stdout.print(result.render({ ...stdout, folder }));
  const lines = noteLines(result.notes, { ...stderr, folder }, { verbose });
  if (lines.length > 0) stderr.print(lines);
  if (format === 'json') return printJson(result.document, stdout);
  const { printSarif } = await import('./sarif/printSarif.ts');
  return printSarif(result, context);
}
