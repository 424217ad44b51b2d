import type { CatalogKey } from '../../catalog/Catalog.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';

export type AddressesOf = (key: Pick<CatalogKey, 'namespace' | 'path'>) => string[];

/** The keys of all locales, as code spells them. */
export class KeyIndex {
  readonly keys = new Set<string>();
  /** The keys of objects, such as `cart` for `cart.pay`. */
  readonly groups = new Set<string>();
  /** How many keys the fullest file has. */
  readonly size: number;

  constructor(files: readonly LoadedFile[], addressesOf: AddressesOf) {
    for (const { namespace, parsed } of files) {
      for (const entry of parsed.entries) {
        for (const key of addressesOf({ namespace, path: pathOf(entry).join('.') })) this.keys.add(key);
      }
    }
    for (const key of this.keys)
      for (const { index } of key.matchAll(/\./g)) this.groups.add(key.slice(0, index));
    this.size = Math.max(0, ...files.map(({ parsed }) => parsed.entries.length));
  }
}
