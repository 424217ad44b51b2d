import { displayNameOf, identityOf, type KeyAddress } from '@localens/engine/strings';
import { namespaceField, textField } from '@localens/engine/strings/protocol';
import { and, eq, like, sql } from 'drizzle-orm';
import { z } from 'zod';
import { startingWith } from '#db/conditions.ts';
import { keys } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { lineField, projectRef } from '../fields.ts';
import { createKeys } from '../store/createKeys.ts';
import { findKeysAt } from '../store/findKeys.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { authorOf, type Store, withStore } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';

export const createKeyInput = projectRef.extend({
  namespace: namespaceField.default(''),
  name: lineField(500).describe("Dots nest it, unless the project's keys are flat."),
  source: textField.min(1),
  description: textField.optional(),
  maxLength: z.int32().positive().optional(),
});

export async function createKey(
  context: Context,
  input: z.infer<typeof createKeyInput>,
): Promise<{ keyId: number }> {
  const { project } = await authorizeProject(context, input, 'key.manage');
  const { namespace, name, source, description, maxLength } = input;
  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const address = { namespace, path: await splitName(store, name) };
    await requireFree(store, address);
    const workset = await Workset.open(store, []);
    const details = { ...(description && { description }), ...(maxLength && { maxLength }) };
    const [key] = await createKeys(workset, [{ ...address, source, context: details }]);
    if (!key) throw new Error('No key was created.');
    await saveWorkset(workset);
    return { keyId: key.id };
  });
}

async function splitName({ db, project }: Store, name: string): Promise<string[]> {
  const [model] = await db
    .select({ path: keys.path })
    .from(keys)
    .where(and(eq(keys.projectId, project.id), like(keys.name, '%.%')))
    .orderBy(keys.id)
    .limit(1);
  const segments = name.split('.');
  const isSentence = segments.some((segment) => segment === '' || segment.startsWith(' '));
  return model?.path.length === 1 || isSentence ? [name] : segments;
}

/** In a nested file, `a` cannot be a text and hold `a.b` as well. */
async function requireFree(store: Store, { namespace, path }: KeyAddress): Promise<void> {
  const lineage = path.map((_, index) => ({ namespace, path: path.slice(0, index + 1) }));
  const above = await findKeysAt(store, lineage);
  const same = above.get(identityOf({ namespace, path }));
  if (same?.deletedAt)
    throw new AppError('key_deleted', `${displayNameOf(same)} is a deleted key. Restore it.`);

  const [below] = await store.db
    .select()
    .from(keys)
    .where(
      and(
        eq(keys.projectId, store.project.id),
        eq(keys.namespace, namespace),
        like(keys.name, startingWith(`${path.join('.')}.`)),
        sql`jsonb_array_length(${keys.path}) > ${path.length} and ${keys.deletedAt} is null`,
      ),
    )
    .limit(1);
  const obstacle = [...above.values()].find(({ deletedAt }) => !deletedAt) ?? below;
  if (obstacle)
    throw new AppError(
      'key_exists',
      `The key ${displayNameOf(obstacle)} is in the way. Choose another name.`,
    );
}
