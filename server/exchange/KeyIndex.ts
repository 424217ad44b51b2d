import { type FileRecord, splitName } from '@localens/engine/exchange';
import { displayNameOf, identityOf, type KeyAddress } from '@localens/engine/strings';

export type IndexedKey = KeyAddress & { deletedAt?: Date | null };

/** Finds the key that a file means. Most formats give only a dotted name, and many no namespace. */
export class KeyIndex<Key extends IndexedKey> {
  /** With its accents composed. */
  private readonly byName = new Map<string, Key[]>();

  constructor(keys: Iterable<Key>) {
    for (const key of keys) this.add(key);
  }

  add(key: Key): void {
    for (const name of new Set([key.path.join('.').normalize(), displayNameOf(key).normalize()])) {
      const known = this.byName.get(name);
      if (known) known.push(key);
      else this.byName.set(name, [key]);
    }
  }

  /** For the records of one file. It gives no key, one, or several that fit equally well. */
  finderFor(records: readonly FileRecord[]): (record: FileRecord) => Key[] {
    const spelled = new Set(records.map((record) => spellingOf(record)));
    const composed = new Set(Array.from(spelled, (spelling) => spelling.normalize()));
    return (record) => {
      const named = this.named(record.name, record.namespace);
      const alike = [...Map.groupBy(named, ({ namespace }) => namespace).values()].flatMap((twins) => {
        const own = spellingOf(record);
        const isExact = ({ path }: Key): boolean => spellingOf(record, path) === own;
        const hasOwnPath = ({ path }: Key): boolean =>
          spellingOf(record, path).normalize() === own.normalize();
        // Where a file has both "a.b" and a → b, or an accent in both forms, neither stands for the other.
        const isTaken = (key: Key): boolean => {
          const spelling = spellingOf(record, key.path);
          return hasOwnPath(key) ? spelled.has(spelling) : composed.has(spelling.normalize());
        };
        const free = twins.filter((key) => isExact(key) || !isTaken(key));
        return prefer(prefer(prefer(free, isPresent), hasOwnPath), isExact);
      });
      const isLost = alike.length === 0 && record.alias !== undefined;
      return prefer(isLost ? this.named(record.alias ?? '', record.namespace) : alike, isPresent);
    };
  }

  private named(name: string, namespace: string | undefined): Key[] {
    const keys = this.byName.get(name.normalize()) ?? [];
    return namespace === undefined ? keys : keys.filter((key) => key.namespace === namespace);
  }
}

function spellingOf(record: FileRecord, path = record.path ?? splitName(record.name)): string {
  return identityOf({ namespace: record.namespace ?? '', path });
}

function isPresent({ deletedAt }: IndexedKey): boolean {
  return !deletedAt;
}

function prefer<Key>(keys: Key[], isBetter: (key: Key) => boolean): Key[] {
  return keys.length > 1 && keys.some(isBetter) ? keys.filter(isBetter) : keys;
}
