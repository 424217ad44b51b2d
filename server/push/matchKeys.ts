import { isDeepStrictEqual } from 'node:util';
import { displayNameOf, identityOf, type KeyAddress, type LocalKey } from '@localens/engine/strings';
import { AppError } from '../errors.ts';
import { addNeededRows, createKeys, type NewKey } from '../store/createKeys.ts';
import { findKeysAt } from '../store/findKeys.ts';
import type { Key } from '../store/rows.ts';
import { setDeleted } from '../store/setDeleted.ts';
import type { Store } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';

export type KeyPair = { local: LocalKey; key: Key };

interface MatchedKeys {
  workset: Workset;
  pairs: KeyPair[];
  keysAdded: number;
  keysRestored: number;
  deleted: { namespace: string; path: string[] }[];
}

/** Finds, restores or creates the stored key for each pushed one, and gives it the pushed context. */
export async function matchKeys(
  store: Store,
  { keys: pushed, sourceLocale }: { keys: LocalKey[]; sourceLocale: string },
): Promise<MatchedKeys> {
  const locals = new Map(pushed.map((local) => [identityOf(local), local]));
  if (locals.size < pushed.length)
    throw new AppError('invalid_input', 'A key is sent twice. Send each one once.');
  const stored = await findKeysAt(store, [...pushed, ...pushed.flatMap((local) => lenderOf(local) ?? [])]);
  const workset = await Workset.open(store, [...stored.values()]);
  // A dry run holds the plural forms of a new language in memory alone.
  if (store.preview) for (const key of workset.keys.values()) stored.set(identityOf(key), key);

  const isSourceKnown = (address: KeyAddress): boolean =>
    stored.has(identityOf(address)) || locals.get(identityOf(address))?.texts[sourceLocale] !== undefined;
  const toNewKey = (local: LocalKey): NewKey => {
    const source = local.texts[sourceLocale] ?? lenderOf(local);
    if (typeof source === 'string' || (source && isSourceKnown(source)))
      return { ...local, source, isInFiles: isInFiles(local) };
    throw new AppError(
      'invalid_input',
      `The new key ${displayNameOf(local)} has no text in ${sourceLocale}. Send one.`,
    );
  };
  const fresh = pushed.filter((local) => !stored.has(identityOf(local))).map(toNewKey);
  for (const key of await createKeys(workset, fresh)) stored.set(identityOf(key), key);

  const matched: MatchedKeys = {
    workset,
    pairs: [],
    keysAdded: fresh.filter(({ source }) => typeof source === 'string').length,
    keysRestored: 0,
    deleted: [],
  };
  for (const [identity, local] of locals) {
    const key = stored.get(identity);
    if (!key) continue;
    if (key.isPruned && isInFiles(local) && setDeleted(workset, key, false)) matched.keysRestored++;
    if (!key.deletedAt) {
      describeKey(workset, key, local);
      matched.pairs.push({ local, key });
    } else if (isInFiles(local)) {
      matched.deleted.push({ namespace: key.namespace, path: [...key.path] });
    }
  }
  return matched;
}

function lenderOf({ namespace, sourcePath }: LocalKey): KeyAddress | undefined {
  return sourcePath && { namespace, path: sourcePath };
}

/** A plural form that is only needed has no text in any file. */
function isInFiles({ texts }: LocalKey): boolean {
  return Object.keys(texts).length > 0;
}

function describeKey(workset: Workset, key: Key, local: LocalKey): void {
  const described = { context: local.context ?? key.context, plural: local.plural ?? null };
  if (!key.isInFiles && isInFiles(local)) workset.updateKey(key, { isInFiles: true });
  if (isDeepStrictEqual(described, { context: key.context, plural: key.plural })) return;
  workset.updateKey(key, described);
  addNeededRows(workset, key);
  workset.judgeAgain(key);
}
