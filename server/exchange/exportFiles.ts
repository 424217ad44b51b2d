import { EXPORT_FORMATS, type WrittenFile, writeFiles } from '@localens/engine/exchange';
import { MAX_LANGUAGES, TRANSLATION_STATES } from '@localens/engine/strings';
import { localeField, namespaceField } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { projectRef } from '../fields.ts';
import { loadExport } from './loadExport.ts';

const PREVIEW = { keys: 30, files: 12, lines: 40, lineLength: 400 };

export const exportBody = z.object({
  format: z.enum(EXPORT_FORMATS),
  languages: z.array(localeField).min(1).max(MAX_LANGUAGES).optional().describe('By default, all.'),
  namespaces: z.array(namespaceField).min(1).max(10_000).optional().describe('By default, all.'),
  states: z
    .array(z.enum([...TRANSLATION_STATES, 'outdated']))
    .min(1)
    .optional()
    .describe('By default, all. An outdated translation counts as outdated alone.'),
});
export const exportInput = projectRef.extend(exportBody.shape);
export type ExportInput = z.infer<typeof exportInput>;

export const exportResult = z.object({
  files: z.array(z.object({ name: z.string(), content: z.string() })),
  leftOut: z.array(z.string()).describe('The keys that this format cannot hold.'),
});

export async function exportFiles(
  context: Context,
  input: ExportInput,
): Promise<z.infer<typeof exportResult>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { set } = await loadExport(context.db, project, input);
  return writeFiles(set, input.format);
}

/** How much an export holds, and how its first files begin. */
export async function previewExport(
  context: Context,
  input: ExportInput,
): Promise<{ keys: number; texts: number; files: WrittenFile[] }> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { set, keys, texts } = await loadExport(context.db, project, input, PREVIEW.keys);
  const { files } = await writeFiles(set, input.format);
  const beginningOf = (content: string): string =>
    content
      .replace(/^\uFEFF/, '')
      .split(/\r?\n/, PREVIEW.lines)
      .map((line) => (line.length > PREVIEW.lineLength ? `${line.slice(0, PREVIEW.lineLength)}…` : line))
      .join('\n');
  return {
    keys,
    texts,
    files: files
      .slice(0, PREVIEW.files)
      .map(({ name, content }) => ({ name, content: beginningOf(content) })),
  };
}
