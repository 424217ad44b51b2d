import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { terms } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import type { Store } from '../store/withStore.ts';
import { MAX_TERMS } from './limits.ts';
import { mergeEvidence } from './mergeEvidence.ts';
import type { termView } from './termSchemas.ts';

export type StoredTerm = typeof terms.$inferSelect;
export type TermView = z.infer<typeof termView>;
type Reader = Pick<Store, 'db' | 'project'>;

export function toView(row: StoredTerm): TermView {
  const { projectId: _, identity: __, priority: ___, sightings, ...shown } = row;
  return { ...shown, evidence: mergeEvidence(sightings) };
}

export function noSuchTerm(): AppError {
  return new AppError('not_found', 'This glossary has no such term. Check the id against its list of terms.');
}

export function areTermsOf({ project }: Reader, ids: readonly number[]): ReturnType<typeof and> {
  return and(eq(terms.projectId, project.id), isAmong(terms.id, ids));
}

export async function findTerm(reader: Reader, id: number): Promise<StoredTerm> {
  const [found] = await reader.db
    .select()
    .from(terms)
    .where(areTermsOf(reader, [id]));
  if (!found) throw noSuchTerm();
  return found;
}

export function requireVersion(stored: Pick<StoredTerm, 'term' | 'version'>, seen: number | undefined): void {
  if (seen === undefined || seen === stored.version) return;
  throw new AppError(
    'changed_meanwhile',
    `Someone else has edited "${stored.term}", which is at version ${stored.version} by now. Read it again, then repeat your change.`,
  );
}

export async function requireRoom({ db, project }: Reader, wanted: number): Promise<void> {
  if (wanted === 0 || (await db.$count(terms, eq(terms.projectId, project.id))) + wanted <= MAX_TERMS) return;
  throw new AppError(
    'too_many_terms',
    `A glossary holds up to ${MAX_TERMS} terms, candidates and rejected ones included. Delete some first.`,
  );
}
