import { type CompiledGlossary, compileGlossary, type GlossaryTerm } from '@localens/engine/glossary';
import type { Database } from '#db/client.ts';
import type { ProjectAccess } from '../../access/authorize.ts';
import { loadCachedGlossary } from '../../glossary/loadCachedGlossary.ts';

interface Sources {
  project?: Pick<ProjectAccess['project'], 'id' | 'glossaryStamp'> | undefined;
  sourceLocale: string;
  doNotTranslate?: string[] | undefined;
}

const asName = (term: string): GlossaryTerm => ({
  term,
  definition: '',
  doNotTranslate: true,
  caseSensitive: true,
  translations: {},
});

/** The project's terms, and the names that the caller adds. */
export async function loadReviewGlossary(
  db: Database,
  { project, sourceLocale, doNotTranslate = [] }: Sources,
): Promise<CompiledGlossary> {
  const stored = project && (await loadCachedGlossary(db, project, sourceLocale));
  if (stored && doNotTranslate.length === 0) return stored.compiled;
  return compileGlossary([...doNotTranslate.map(asName), ...(stored?.terms ?? [])], sourceLocale);
}
