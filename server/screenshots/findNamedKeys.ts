import { displayNameOf } from '@localens/engine/strings';
import { and, eq, inArray, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { keys } from '#db/schema/index.ts';
import { namespaced } from '../translations/translationFilter.ts';

/**
 * The ids of keys named as findings name them. A namespace may be left out where only one has the key, and a
 * plural goes by its name without a suffix.
 */
export async function findNamedKeys(
  db: Database,
  projectId: string,
  names: readonly string[],
): Promise<(name: string) => number | undefined> {
  const spellings = names
    .flatMap((name) => [name, ...namespaced(name).map((it) => it.name)])
    .flatMap((name) => [name, `${name}_other`]);
  const rows = await db
    .select({ id: keys.id, namespace: keys.namespace, path: keys.path, name: keys.name })
    .from(keys)
    .where(and(eq(keys.projectId, projectId), isNull(keys.deletedAt), inArray(keys.name, spellings)));
  const byFullName = Map.groupBy(rows, displayNameOf);
  const byName = Map.groupBy(rows, ({ name }) => name);

  function find(name: string): number | undefined {
    const alike = byName.get(name) ?? [];
    return (byFullName.get(name)?.[0] ?? (alike.length === 1 ? alike[0] : undefined))?.id;
  }
  return (name) => find(name) ?? find(`${name}_other`);
}
