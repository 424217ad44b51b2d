import type { WrittenFile } from '@localens/engine/exchange';
import { writeGlossaryFile } from '@localens/engine/glossary/files';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { terms } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { projectRef } from '../fields.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { glossaryLanguagesOf } from './glossaryLanguagesOf.ts';
import { statusField } from './termSchemas.ts';

export const exportGlossaryInput = projectRef.extend({
  format: z.enum(['csv', 'tbx']).default('csv'),
  status: statusField.default('approved'),
});

export async function exportGlossary(
  context: Context,
  input: z.infer<typeof exportGlossaryInput>,
): Promise<WrittenFile> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const { format, status } = input;
  const { term, definition, doNotTranslate, caseSensitive, translations } = terms;
  const found = await db
    .select({ term, definition, doNotTranslate, caseSensitive, translations })
    .from(terms)
    .where(and(eq(terms.projectId, project.id), eq(terms.status, status)))
    .orderBy(terms.identity);
  return {
    name: `${project.slug}-glossary${status === 'approved' ? '' : `-${status}`}.${format}`,
    content: writeGlossaryFile(found, {
      format,
      ...glossaryLanguagesOf(await loadLanguages(db, project.id)),
    }),
  };
}
