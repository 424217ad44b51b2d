import { termIdentity } from '@localens/engine/glossary';
import { glossaryTermSchema } from '@localens/engine/glossary/files';
import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '#db/onlyRow.ts';
import { terms } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, requirePermission } from '../access/authorize.ts';
import { can } from '../access/roles.ts';
import { watchStoredTerms } from '../alerts/watchTerms.ts';
import { AppError } from '../errors.ts';
import { parseInput, projectRef } from '../fields.ts';
import { authorOf, type Store, withStore } from '../store/withStore.ts';
import { enforceChange } from './enforceChange.ts';
import { mergeTranslations } from './mergeTranslations.ts';
import { findTerm, requireRoom, requireVersion, type TermView, toView } from './terms.ts';
import { termChange, termRef } from './termSchemas.ts';

export const newTerm = termChange.required({ term: true }).extend({
  status: z
    .enum(['candidate', 'approved'])
    .optional()
    .describe('By default approved, or a candidate if your role is too low to approve.'),
});
export const createTermInput = projectRef.extend(newTerm.shape);

export const termEdit = termChange.extend({
  version: z
    .int()
    .nonnegative()
    .optional()
    .describe('The version that was edited. If it is no longer the stored one, nothing changes.'),
});
export const updateTermInput = termRef.extend(termEdit.shape);

async function requireUnique({ db, project }: Store, term: string, ownId = 0): Promise<void> {
  const [other] = await db
    .select({ id: terms.id, term: terms.term, status: terms.status })
    .from(terms)
    .where(and(eq(terms.projectId, project.id), eq(terms.identity, termIdentity(term)), ne(terms.id, ownId)));
  if (!other) return;
  throw new AppError(
    'term_exists',
    `The glossary has "${other.term}" already, with the id ${other.id} and the status ${other.status}. Edit that term instead.`,
  );
}

export async function createTerm(
  context: Context,
  input: z.infer<typeof createTermInput>,
): Promise<TermView> {
  const { project, role } = await authorizeProject(context, input, 'glossary.propose');
  const { status = can(role, 'glossary.manage') ? 'approved' : 'candidate' } = input;
  if (status === 'approved') requirePermission(role, 'glossary.manage');

  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    await requireUnique(store, input.term);
    await requireRoom(store, 1);
    const { term, definition = '', doNotTranslate = false, caseSensitive = false } = input;
    const translations = mergeTranslations({}, input.translations, store.languages);
    const fields = parseInput(glossaryTermSchema, {
      term,
      definition,
      doNotTranslate,
      caseSensitive,
      translations,
    });
    const created = await store.db
      .insert(terms)
      .values({
        ...fields,
        status,
        projectId: project.id,
        identity: termIdentity(term),
        addedBy: store.author.authorName,
      })
      .returning()
      .then(onlyRow);
    if (status === 'approved') await enforceChange(store, [term]);
    else await watchStoredTerms(store);
    return toView(created);
  });
}

/** Changes only what is given. A translator may edit a candidate. */
export async function updateTerm(
  context: Context,
  input: z.infer<typeof updateTermInput>,
): Promise<TermView> {
  const { project, role } = await authorizeProject(context, input, 'glossary.propose');
  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const before = await findTerm(store, input.termId);
    if (before.status !== 'candidate') requirePermission(role, 'glossary.manage');
    requireVersion(before, input.version);
    const fields = parseInput(glossaryTermSchema, {
      term: input.term ?? before.term,
      definition: input.definition ?? before.definition,
      doNotTranslate: input.doNotTranslate ?? before.doNotTranslate,
      caseSensitive: input.caseSensitive ?? before.caseSensitive,
      translations: mergeTranslations(before.translations, input.translations, store.languages),
    });
    await requireUnique(store, fields.term, before.id);
    const changed = {
      ...fields,
      identity: termIdentity(fields.term),
      isDrafted: before.isDrafted && fields.definition === before.definition,
      version: before.version + 1,
      updatedAt: new Date(),
    };
    await store.db.update(terms).set(changed).where(eq(terms.id, before.id));
    if (before.status === 'approved') await enforceChange(store, [before.term, fields.term]);
    return toView({ ...before, ...changed });
  });
}
