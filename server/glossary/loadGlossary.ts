import type { GlossaryTerm } from '@localens/engine/glossary';
import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { terms } from '#db/schema/index.ts';

/** The approved terms, the oldest first. */
export function loadGlossary(db: Database, projectId: string): Promise<GlossaryTerm[]> {
  const { term, definition, doNotTranslate, caseSensitive, translations } = terms;
  return db
    .select({ term, definition, doNotTranslate, caseSensitive, translations })
    .from(terms)
    .where(and(eq(terms.projectId, projectId), eq(terms.status, 'approved')))
    .orderBy(terms.id);
}
