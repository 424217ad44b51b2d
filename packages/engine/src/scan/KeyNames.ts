import type { Catalog } from '../catalog/Catalog.ts';
import type { Runtime } from '../libraries/Library.ts';

/** Hands out names that no key, group of keys or other text has. */
export class KeyNames {
  /** The text that each suggested key is for. Null for the project's own keys. */
  private readonly owners = new Map<string, string | null>();
  private readonly groups = new Set<string>();

  constructor(catalog: Catalog, runtime: Runtime) {
    for (const { namespace, path } of catalog.keys) {
      this.add(namespace, path, null);
      const base = runtime.plurals?.parse(path)?.base;
      if (base) this.add(namespace, base, null);
    }
  }

  /** Whether keys can go below a path, as they cannot below a message. */
  canBeGroup(namespace: string, path: string): boolean {
    return !this.owners.has(`${namespace}\n${path}`);
  }

  /** Takes a name, unless it stands for something other than this text. */
  claim(namespace: string, path: string, text: string): boolean {
    const name = `${namespace}\n${path}`;
    if (this.owners.has(name)) return this.owners.get(name) === text;
    if (this.groups.has(name)) return false;
    this.add(namespace, path, text);
    return true;
  }

  private add(namespace: string, path: string, owner: string | null): void {
    this.owners.set(`${namespace}\n${path}`, owner);
    for (let end = path.indexOf('.'); end !== -1; end = path.indexOf('.', end + 1))
      this.groups.add(`${namespace}\n${path.slice(0, end)}`);
  }
}
