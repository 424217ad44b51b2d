import type { CatalogKey } from '../../catalog/Catalog.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';
import type { InlineKeys } from '../InlineKeys.ts';
import { dottedKeys } from './dottedKeys.ts';
import type { LocalMessages } from './readLocalMessages.ts';

interface Sources {
  files: readonly LoadedFile[];
  local: LocalMessages;
  globalKeys: InlineKeys;
  /** The source locale. */
  base: string;
  /** The further files that it is made of at run time. */
  overlays: readonly Pick<LoadedFile, 'parsed'>[];
  findsDottedNames: boolean;
}

/** Where a key is looked up: among the messages of some components, and then among the global ones. */
export class Scopes {
  /** The paths of all files that have messages of their own. */
  readonly components: readonly string[];
  private readonly sources: Sources;
  private readonly localNamespaces: ReadonlySet<string>;
  /** Those of them that every component sees. */
  private readonly sharedNamespaces: ReadonlySet<string>;
  private readonly inBase: ReadonlySet<string>;
  private readonly inOverlays: ReadonlySet<string>;
  /** Keys with a dot in a name below the top level, and the brackets that alone can reach them. */
  private readonly bracketed = new Map<string, string>();

  constructor(sources: Sources) {
    const { files, local, base, overlays } = sources;
    this.sources = sources;
    this.localNamespaces = new Set(local.files.map(({ namespace }) => namespace));
    this.sharedNamespaces = new Set([...local.global].flatMap((it) => local.namespaces.get(it) ?? []));
    this.components = [...local.namespaces.keys()];
    const baseFiles = files.filter(({ locale }) => locale === base);
    this.inBase = dottedKeys(baseFiles);
    this.inOverlays = dottedKeys(overlays);
    for (const entry of sources.findsDottedNames ? [] : baseFiles.flatMap(({ parsed }) => parsed.entries)) {
      const path = pathOf(entry);
      if (path.length === 1 || !path.some((name) => name.includes('.'))) continue;
      this.bracketed.set(path.join('.'), path.map(bracketIfDotted).join('.'));
    }
  }

  addressesOf({ namespace, path }: Pick<CatalogKey, 'namespace' | 'path'>): string[] {
    if (this.localNamespaces.has(namespace))
      return [this.sharedNamespaces.has(namespace) ? path : `${namespace}\n${path}`];
    const address = this.bracketed.get(path) ?? path;
    // An app that splits its messages either nests each file under its name or merges them.
    return namespace ? [`${namespace.replaceAll('/', '.')}.${address}`, address] : [address];
  }

  /** The addresses that a key, as code writes it, can mean in some components. */
  resolve(key: string, components: readonly string[]): string[] {
    const path = key
      .replaceAll(
        /\[(?:'([^']*)'|"([^"]*)"|([\d\0]+))\]/g,
        (_, a?: string, b?: string, c?: string) => `.${bracketIfDotted(a ?? b ?? c ?? '')}`,
      )
      .replace(/^\./, '');
    const paths = [...new Set([key, path, ...(path === key ? [] : [path.replaceAll(/[[\]]/g, '')])])];
    // A link names the namespace of its message, where a call names its component.
    const local = components
      .flatMap((it) => this.sources.local.namespaces.get(it) ?? it)
      .filter((it) => this.localNamespaces.has(it));
    return [...paths, ...local.flatMap((namespace) => paths.map((it) => `${namespace}\n${it}`))];
  }

  /** Whether the message that a key finds may be one that is not checked. */
  mayBeElsewhere(key: string, components: readonly string[]): boolean {
    const { local, globalKeys, overlays } = this.sources;
    const holders = [...components, ...local.global];
    if (holders.some((path) => local.computed.get(path)?.has(key) || local.unchecked.get(path)?.has(key)))
      return true;
    if (this.inBase.has(key)) return false;
    return (
      this.inOverlays.has(key) ||
      overlays.some(({ parsed }) => parsed.openGroups?.some(({ length }) => length === 0)) ||
      globalKeys.has(key) ||
      holders.some((path) => local.opaque.has(path) || local.computed.get(path)?.isOpen)
    );
  }
}

function bracketIfDotted(name: string): string {
  return name.includes('.') ? `[${name}]` : name;
}
