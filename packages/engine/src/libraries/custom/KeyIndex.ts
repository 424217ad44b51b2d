import type { CatalogKey } from '../../catalog/Catalog.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';
import type { PluralSuffix } from '../Library.ts';

const PLURAL_KEY = /^(.+)[._](zero|one|two|few|many|other|plural)$/;

export function parsePluralKey(path: string): PluralSuffix | undefined {
  const [, base, category] = PLURAL_KEY.exec(path) ?? [];
  return base && category ? { base, category, type: 'cardinal' } : undefined;
}

/** Every customary way to ask for a key: with or without its file's name, its plural suffix and its context. */
export function addressesOf({ namespace, path }: Pick<CatalogKey, 'namespace' | 'path'>): string[] {
  const paths = new Set([path, parsePluralKey(path)?.base ?? path, path.slice(path.indexOf('\u0004') + 1)]);
  const prefixes = namespace
    ? ['', `${namespace.replaceAll('/', '.')}.`, `${namespace}:`, `${namespace}/`]
    : [''];
  return prefixes.flatMap((prefix) => Array.from(paths, (it) => prefix + it));
}

/** What the locale files can tell about a text that may be a key. */
export class KeyIndex {
  /** By address, the source message. */
  readonly messages = new Map<string, unknown>();
  /** The starts of addresses, up to a dot. */
  readonly groups = new Set<string>();
  /** The ends of addresses, from a dot on. */
  readonly endings = new Set<string>();

  constructor(sources: readonly LoadedFile[]) {
    for (const { namespace, parsed } of sources) {
      for (const entry of parsed.entries) {
        const path = pathOf(entry).join('.');
        for (const address of addressesOf({ namespace, path })) this.messages.set(address, entry.value);
      }
    }
    for (const address of this.messages.keys()) {
      for (const { index } of /\s/.test(address) ? [] : address.matchAll(/\./g)) {
        this.groups.add(address.slice(0, index));
        this.endings.add(address.slice(index + 1));
      }
    }
  }
}
