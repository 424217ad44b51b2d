import type { CatalogKey } from '../../catalog/Catalog.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { WILDCARD } from '../../linking/values.ts';
import type { Settings } from './readSettings.ts';

export type Key = Pick<CatalogKey, 'namespace' | 'path'>;

/** Translates between the keys that code writes and the keys that files hold. An address is `namespace:path`. */
export class Addresses {
  private readonly settings: Settings;
  private readonly fileNamespaces: ReadonlySet<string>;
  private readonly namespaceByFile: ReadonlyMap<string, string>;
  /** Where a locale is one file: the groups at its top, which may be its namespaces. */
  private readonly topGroups = new Set<string | undefined>();
  private readonly defaults: readonly string[];

  constructor(settings: Settings, files: readonly LoadedFile[]) {
    this.settings = settings;
    this.fileNamespaces = new Set(files.map(({ namespace }) => namespace));
    this.namespaceByFile = new Map(files.map(({ path, namespace }) => [path, namespace]));
    for (const { namespace, parsed } of files) {
      if (namespace === '') for (const { parents } of parsed.entries) this.topGroups.add(parents[0]);
    }
    // A default that names no file is set or mapped somewhere that cannot be read.
    const defaults = settings.defaultNamespaces ?? ['translation'];
    const [only] = this.fileNamespaces;
    const isKnown = only === '' || defaults.some((name) => this.fileNamespaces.has(this.fileNamespace(name)));
    this.defaults = isKnown ? defaults : [this.fileNamespaces.size === 1 && only ? only : WILDCARD];
  }

  of({ namespace, path }: Key): string {
    return `${namespace}:${this.dotted(path)}`;
  }

  /** The keys that the runtime tries for what a call wrote. No namespaces means the default ones. */
  resolve(
    written: string,
    namespaces: readonly string[],
    prefix = '',
    nsSeparator = this.settings.nsSeparator,
  ): Key[] {
    const { keySeparator, fallbackNamespaces } = this.settings;
    const split = this.namespaceEnd(written, nsSeparator);
    const rest =
      split === -1 ? written : written.slice(split + nsSeparator.length).replaceAll(nsSeparator, '.');
    const path = prefix ? `${prefix}${keySeparator || '.'}${rest}` : rest;
    const given = namespaces.length > 0 ? namespaces : this.defaults;
    const searched = split === -1 ? given : [written.slice(0, split)];
    const all = fallbackNamespaces.length > 0 ? [...searched, ...fallbackNamespaces] : searched;
    return all.flatMap((namespace) => this.locate(namespace, path));
  }

  private namespaceEnd(written: string, nsSeparator: string): number {
    const { keySeparator, detectsSentences } = this.settings;
    const end = nsSeparator ? written.indexOf(nsSeparator) : -1;
    if (end === -1) return -1;
    if (nsSeparator === keySeparator && !this.fileNamespaces.has(written.slice(0, end))) return -1;
    return detectsSentences && /^[^.]*[ ,?!;]/.test(written) ? -1 : end;
  }

  private locate(namespace: string, path: string): Key[] {
    if (!this.fileNamespaces.has('')) return [{ namespace: this.fileNamespace(namespace), path }];
    const whole = { namespace: '', path };
    const grouped = { namespace: '', path: `${namespace}.${path}` };
    if (this.settings.resources.get(namespace) && !this.topGroups.has(namespace)) return [whole];
    return this.topGroups.has(namespace) || namespace.includes(WILDCARD) ? [grouped, whole] : [whole];
  }

  /** `resources` can load a file under another name. What it defines inline is in no file, and so unknown. */
  private fileNamespace(namespace: string): string {
    const { resources } = this.settings;
    if (this.fileNamespaces.has(namespace) || !resources.has(namespace)) return namespace;
    return this.namespaceByFile.get(resources.get(namespace) ?? '') ?? WILDCARD;
  }

  /** A path as findings name it, whatever separator the code writes. */
  dotted(path: string): string {
    const { keySeparator } = this.settings;
    return keySeparator && keySeparator !== '.' ? path.replaceAll(keySeparator, '.') : path;
  }
}
