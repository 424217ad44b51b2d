import { z } from 'zod';
import { terms } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { watchStoredTerms } from '../alerts/watchTerms.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { projectRef, serialField } from '../fields.ts';
import { authorOf, withStore } from '../store/withStore.ts';
import { enforceChange } from './enforceChange.ts';
import { MAX_TERMS } from './limits.ts';
import { areTermsOf, noSuchTerm, requireVersion } from './terms.ts';
import { statusField } from './termSchemas.ts';

export const decision = z.object({
  status: statusField.describe('`candidate` takes a decision back.'),
  terms: z
    .array(
      z.object({
        id: serialField,
        version: z
          .int()
          .nonnegative()
          .optional()
          .describe(
            'The version that you read. A term that was edited since is not approved, nor are the others.',
          ),
      }),
    )
    .min(1)
    .max(MAX_TERMS),
});
export const reviewTermsInput = projectRef.extend(decision.shape);
export const deleteTermsInput = projectRef.extend({ termIds: z.array(serialField).min(1).max(MAX_TERMS) });

/** All of them or none. Suggested translations stay suggestions. */
export async function reviewTerms(
  context: Context,
  input: z.infer<typeof reviewTermsInput>,
): Promise<{ changed: number }> {
  const { project } = await authorizeProject(context, input, 'glossary.manage');
  const { status } = input;
  const seen = new Map(input.terms.map(({ id, version }) => [id, version]));

  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const found = await store.db
      .select({ id: terms.id, term: terms.term, status: terms.status, version: terms.version })
      .from(terms)
      .where(areTermsOf(store, [...seen.keys()]));
    if (found.length < seen.size) throw noSuchTerm();
    const changed = found.filter((term) => term.status !== status);
    if (status === 'approved') for (const term of changed) requireVersion(term, seen.get(term.id));

    await store.db
      .update(terms)
      .set({ status, updatedAt: new Date() })
      .where(
        areTermsOf(
          store,
          changed.map(({ id }) => id),
        ),
      );
    const enforced = changed.filter((term) => status === 'approved' || term.status === 'approved');
    await enforceChange(
      store,
      enforced.map(({ term }) => term),
    );
    await watchStoredTerms(store);
    return { changed: changed.length };
  });
}

/** Unlike a rejected term, a deleted one may be proposed again. */
export async function deleteTerms(context: Context, input: z.infer<typeof deleteTermsInput>): Promise<void> {
  const { project } = await authorizeProject(context, input, 'glossary.manage');
  await withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const deleted = await store.db
      .delete(terms)
      .where(areTermsOf(store, input.termIds))
      .returning({ term: terms.term, status: terms.status });
    if (deleted.length < new Set(input.termIds).size) throw noSuchTerm();
    await enforceChange(
      store,
      deleted.filter(({ status }) => status === 'approved').map(({ term }) => term),
    );
    await watchStoredTerms(store);
    await recordAudit(store.db, context.actor, inProject(project), {
      action: 'content.terms_deleted',
      count: deleted.length,
      terms: deleted.map(({ term }) => term).join(', '),
    });
  });
}
