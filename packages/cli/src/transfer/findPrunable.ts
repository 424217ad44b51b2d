import { identityOf, type StoredKey } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';

/** The server's keys that the files once had and have no more. One that was made on the server is not among them. */
export function findPrunable(
  { keys, skipped }: Pick<AppStrings, 'keys' | 'skipped'>,
  stored: readonly StoredKey[],
): StoredKey[] {
  const present = new Set([...keys, ...skipped].map(identityOf));
  return stored.filter(
    ({ namespace, path, sourcePath, isDeleted, isInFiles }) =>
      isInFiles &&
      !isDeleted &&
      !present.has(identityOf({ namespace, path })) &&
      // A language that has no file here may still need the form.
      !(sourcePath && present.has(identityOf({ namespace, path: sourcePath }))),
  );
}
