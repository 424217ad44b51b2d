import type { CatalogKey } from '../../catalog/Catalog.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';
import type { InlineKeys } from '../InlineKeys.ts';
import { dottedKeys } from './dottedKeys.ts';
import type { Blocks } from './readBlocks.ts';

interface Sources {
  files: readonly LoadedFile[];
  blocks: Blocks;
  localKeys: ReadonlyMap<string, InlineKeys>;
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
  private readonly inBlocks: ReadonlySet<string>;
  private readonly inBase: ReadonlySet<string>;
  private readonly inOverlays: ReadonlySet<string>;
  /** Keys with a dot in a name below the top level, and the brackets that alone can reach them. */
  private readonly bracketed = new Map<string, string>();

  constructor(sources: Sources) {
    const { files, blocks, localKeys, base, overlays } = sources;
    this.sources = sources;
    this.inBlocks = new Set(blocks.files.map(({ path }) => path));
    this.components = [
      ...new Set([...this.inBlocks, ...blocks.opaque, ...blocks.unchecked.keys(), ...localKeys.keys()]),
    ];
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
    if (this.inBlocks.has(namespace))
      return [this.sources.blocks.global.has(namespace) ? path : `${namespace}\n${path}`];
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
    const local = components.filter((it) => this.inBlocks.has(it));
    return [...paths, ...local.flatMap((component) => paths.map((it) => `${component}\n${it}`))];
  }

  /** Whether the message that a key finds may be one that is not checked. */
  mayBeElsewhere(key: string, components: readonly string[]): boolean {
    const { blocks, localKeys, globalKeys } = this.sources;
    const holders = [...components, ...blocks.global];
    if (holders.some((path) => localKeys.get(path)?.has(key) || blocks.unchecked.get(path)?.has(key)))
      return true;
    if (this.inBase.has(key)) return false;
    return (
      this.inOverlays.has(key) ||
      globalKeys.has(key) ||
      holders.some((path) => blocks.opaque.has(path) || localKeys.get(path)?.isOpen)
    );
  }
}

function bracketIfDotted(name: string): string {
  return name.includes('.') ? `[${name}]` : name;
}
