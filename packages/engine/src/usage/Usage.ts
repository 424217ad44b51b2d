import { type Catalog, type CatalogKey, entryOf, type Locale } from '../catalog/Catalog.ts';
import { nonTextOf } from '../formats/Format.ts';
import type { Runtime } from '../libraries/Library.ts';
import { Certainty, WILDCARD } from '../linking/values.ts';
import { PatternIndex } from './PatternIndex.ts';
import type { Use } from './Use.ts';

/** Which code can reach which keys. */
export class Usage {
  /** Required uses whose key the source locale lacks. */
  readonly unresolved: Use[] = [];
  /** How many required uses found their key. */
  readonly resolvedCount: number = 0;
  readonly hasLengthLimits: boolean;
  private readonly runtime: Runtime;
  private readonly keysByAddress = new Map<string, CatalogKey[]>();
  private readonly exactUses = new Map<CatalogKey, Use[]>();
  private readonly patterns = new PatternIndex<Use>();
  private readonly allUses = new Map<CatalogKey, readonly Use[]>();
  private readonly indirectKeys = new Set<string>();
  private readonly openScopes = new Set<string>();
  private readonly strings: () => ReadonlySet<string>;

  constructor(catalog: Catalog, runtime: Runtime, uses: readonly Use[], strings: () => ReadonlySet<string>) {
    this.runtime = runtime;
    this.strings = strings;
    this.hasLengthLimits = uses.some(({ maxLength }) => maxLength !== undefined);
    for (const key of catalog.keys)
      for (const address of this.addressesOf(key)) append(this.keysByAddress, address, key);

    const probed = new Set(
      uses.filter((use) => use.rendering === 'probe' && use.wanted.path).flatMap((use) => use.addresses),
    );
    const doubtful: Use[] = [];
    for (const use of uses) {
      const isFound = this.index(use, catalog.source);
      if (use.isRequired && isFound) this.resolvedCount++;
      else if (use.isRequired && !use.addresses.some((address) => probed.has(address))) doubtful.push(use);
    }

    // Matching every key against the patterns is only worth it for the few uses that are still in doubt.
    const patterns = new PatternIndex<Use>();
    for (const use of doubtful)
      for (const address of use.addresses) if (address.includes(WILDCARD)) patterns.add(address, use);
    const matched = new Set<Use>();
    for (const [address, keys] of patterns.isEmpty ? [] : this.keysByAddress) {
      for (const use of patterns.match(address))
        if (keys.some((key) => entryOf(key, catalog.source))) matched.add(use);
    }
    this.unresolved = doubtful.filter((use) => !matched.has(use));
  }

  usesOf(key: CatalogKey | undefined): readonly Use[] {
    if (!key) return [];
    let uses = this.allUses.get(key);
    if (!uses) {
      const dynamic = this.addressesOf(key).flatMap((address) => this.patterns.match(address));
      this.allUses.set(key, (uses = [...new Set([...(this.exactUses.get(key) ?? []), ...dynamic])]));
    }
    return uses;
  }

  /** The uses that spell the key out, apart from a plural or context suffix. */
  exactUsesOf(key: CatalogKey): readonly Use[] {
    return this.exactUses.get(key) ?? [];
  }

  /** Whether a call writes the key with any suffix that it has. */
  isNamedInFull(key: CatalogKey): boolean {
    return this.exactUsesOf(key).some(({ wanted }) => wanted.path === key.path);
  }

  /** Whether the text reaches a translator through a table or a parameter, as a key or as its default. */
  isPassedAsKey(text: string): boolean {
    return this.indirectKeys.has(text);
  }

  isReachable(key: CatalogKey): boolean {
    return this.exactUses.has(key) || this.usesOf(key).length > 0 || this.mayBePassed(key);
  }

  /** Whether a use's addresses lead to a message of one of some locales. */
  exists(addresses: readonly string[], locales: readonly Locale[]): boolean {
    return addresses.some((address) =>
      this.keysByAddress.get(address)?.some((key) => locales.some((locale) => entryOf(key, locale))),
    );
  }

  /** A function that is handed its keys may have callers that were not found. Their keys are still in the code. */
  private mayBePassed(key: CatalogKey): boolean {
    if (this.openScopes.size === 0) return false;
    const strings = this.strings();
    const base = this.runtime.plurals?.parse(key.path)?.base ?? key.path;
    return this.runtime.addressesOf({ namespace: key.namespace, path: base }).some((address) => {
      const starts = [0, ...Array.from(address.matchAll(/[.:]/g), ({ index }) => index + 1)];
      const isInScope = (start: number): boolean => this.openScopes.has(address.slice(0, start));
      return (
        strings.has(address) || starts.some((start) => isInScope(start) && strings.has(address.slice(start)))
      );
    });
  }

  /** Returns whether the source locale has one of the exact addresses. */
  private index(use: Use, source: Locale): boolean {
    if (use.certainty === Certainty.passed) for (const scope of use.scopes) this.openScopes.add(scope);
    if (use.certainty !== Certainty.direct || use.hasDefaultText) this.indirectKeys.add(use.wanted.path);
    if (use.defaultTexts) for (const text of use.defaultTexts) this.indirectKeys.add(text);
    let isFound = false;
    for (const address of use.addresses) {
      const keys = this.keysByAddress.get(address);
      if (!keys && address.includes(WILDCARD)) this.patterns.add(address, use);
      for (const key of keys ?? []) {
        append(this.exactUses, key, use);
        isFound ||= entryOf(key, source) !== undefined;
      }
    }
    return isFound;
  }

  /** An array is one key, but code can ask for its items. */
  private addressesOf(key: CatalogKey): string[] {
    const addresses = this.runtime.addressesOf(key);
    const value = nonTextOf(key.entries[0]);
    return Array.isArray(value) ? addresses.flatMap((address) => withItems(address, value)) : addresses;
  }
}

function withItems(address: string, value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [address];
  return [address, ...Object.entries(value).flatMap(([name, item]) => withItems(`${address}.${name}`, item))];
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
