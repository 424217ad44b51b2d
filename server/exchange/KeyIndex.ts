import type { FileRecord } from '@localens/engine/exchange';
import { displayNameOf, identityOf, type KeyAddress } from '@localens/engine/strings';

export type IndexedKey = KeyAddress & { deletedAt?: Date | null };

/** Finds the key that a file means. Most formats give only a dotted name, and many no namespace. */
export class KeyIndex<Key extends IndexedKey> {
  private readonly byName = new Map<string, Key[]>();

  constructor(keys: Iterable<Key>) {
    for (const key of keys) this.add(key);
  }

  add(key: Key): void {
    for (const name of new Set([key.path.join('.'), displayNameOf(key)])) {
      const known = this.byName.get(name);
      if (known) known.push(key);
      else this.byName.set(name, [key]);
    }
  }

  /** For the records of one file. It gives no key, one, or several that fit equally well. */
  finderFor(records: readonly FileRecord[]): (record: FileRecord) => Key[] {
    // Where a file has both "a.b" and a → b, neither stands for the other.
    const spelled = new Set(records.flatMap(({ path }) => (path ? JSON.stringify(path) : [])));
    return (record) => {
      const { namespace, name, path, alias } = record;
      const named = this.named(name, namespace);
      const isSame = (key: Key): boolean => identityOf(key) === identityOf({ ...key, path: path ?? [] });
      const exact = named.filter(isSame);
      const alike = exact.length > 0 ? exact : named.filter((key) => !spelled.has(JSON.stringify(key.path)));
      return narrow(alike.length > 0 || alias === undefined ? alike : this.named(alias, namespace), record);
    };
  }

  private named(name: string, namespace: string | undefined): Key[] {
    const keys = this.byName.get(name) ?? [];
    return namespace === undefined ? keys : keys.filter((key) => key.namespace === namespace);
  }
}

/** An export gives a flat key's path, so a bare name is the nested one. */
function narrow<Key extends IndexedKey>(keys: Key[], { name }: FileRecord): Key[] {
  if (keys.length < 2) return keys;
  const isInOneNamespace = new Set(keys.map(({ namespace }) => namespace)).size === 1;
  const preferences = [
    (key: Key): boolean => isInOneNamespace && key.path.length === name.split('.').length,
    (key: Key): boolean => !key.deletedAt,
  ];
  return preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    keys,
  );
}
