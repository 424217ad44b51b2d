import { FormatError } from '../createTreeFormat.ts';
import { jsonSyntax } from '../json/jsonWriter.ts';
import { createTreeWriter } from '../write/tree/createTreeWriter.ts';
import type { FileEdit, Job, Refusals, Writer, Written } from '../write/Writer.ts';
import { arb } from './arb.ts';

const treeWriter = createTreeWriter({
  ...jsonSyntax,
  createBlank(locale, model) {
    const indent = /^([ \t]+)"/m.exec(model?.text ?? '')?.[1] ?? '  ';
    return `{\n${indent}"@@locale": ${JSON.stringify(locale.replaceAll('-', '_'))}\n}\n`;
  },
  prepare: (text, blank) => (text.trim() === '' ? blank : text),
  subjectOf: (name) => name.replace(/^@/, ''),
});

/** A key that starts with @ is written as given, so that a caller can add metadata such as placeholders. */
export const arbWriter: Writer = { open: treeWriter.open, write };

function write(job: Job): Written {
  const text = job.file?.text.trim() ? job.file.text : '{}';
  const { error } = arb.parse(job.file?.text ?? '', { path: job.path, locale: job.options.locale });
  if (error) throw new FormatError(error.message, error.offset);
  const resources = new Map(Object.entries(JSON.parse(text) as Record<string, unknown>));

  const refused: Refusals = new Map();
  const origins = new Map<FileEdit, FileEdit>();
  for (const edit of job.edits) {
    const { path, value, comment } = edit;
    const name = path.join('.');
    if (name.startsWith('@')) origins.set(edit, edit);
    else if (typeof value !== 'string' && value !== undefined) refused.set(edit, 'ARB holds only texts');
    else {
      origins.set({ path: [name], value }, edit);
      if (value === undefined && resources.has(`@${name}`)) origins.set({ path: [`@${name}`], value }, edit);
      else if (value !== undefined && comment && !resources.has(name))
        origins.set({ path: [`@${name}`, 'description'], value: comment }, edit);
    }
  }

  const written = treeWriter.write({
    ...job,
    edits: [...origins.keys()],
    options: { ...job.options, keepsPaths: true },
  });
  for (const [edit, reason] of written.refused) refused.set(origins.get(edit) ?? edit, reason);
  return { files: written.files, refused };
}
