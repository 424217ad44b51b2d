import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EngineError } from '../../EngineError.ts';
import { folderOf, nameOf } from '../paths.ts';
import { BlobReader } from './BlobReader.ts';
import { askGit, type GitPlace } from './startGit.ts';

export interface Blob {
  kind: 'file' | 'link';
  /** From the top of the repository. */
  path: string;
  id: string;
  reader: BlobReader;
}

export interface Folder {
  kind: 'folder';
  path: string;
  parent: Folder | undefined;
  children: Map<string, Blob | Folder>;
  /** The commit of a submodule whose files are not listed yet. */
  submodule?: string;
}

/** A line of `ls-tree`, or of `ls-files --stage`, where stage 2 is our side of a conflict. */
const ENTRY = /^(\d+) (?:[a-z]+ )?([\da-f]+)(?: [02])?\t(.+)$/s;
const MODES = { link: '120000', submodule: '160000' };
const MAX_LINKS = 40;

export function missingObjects(what: string): EngineError {
  return new EngineError(
    'git-objects-missing',
    `This clone lacks ${what}. Clone without --filter, or run \`git fetch --refetch --no-filter\`.`,
  );
}

/** The files of a commit or of the index, as a tree in which links and submodules can be followed. */
export class Snapshot {
  readonly top: Folder = { kind: 'folder', path: '', parent: undefined, children: new Map() };
  private readonly place: GitPlace;
  private readonly readers: BlobReader[] = [];
  private readonly submodules = new Map<Folder, Promise<unknown>>();

  /** `place` is the top of the work tree. */
  constructor(place: GitPlace) {
    this.place = place;
  }

  /** Lists a commit, or else the index, into a folder. False if git cannot. */
  async load(into: Folder, commit: string | undefined): Promise<boolean> {
    const place = { ...this.place, folder: join(this.place.folder, into.path) };
    const args = commit ? ['ls-tree', '-r', '-z', '--end-of-options', commit] : ['ls-files', '--stage', '-z'];
    const { output } = await askGit(args, place);
    if (output === undefined) return false;

    const reader = new BlobReader(place);
    this.readers.push(reader);
    const folders = new Map([['', into]]);
    const pathTo = (inner: string): string => (into.path ? `${into.path}/${inner}` : inner);
    function folderAt(inner: string): Folder {
      const known = folders.get(inner);
      if (known) return known;
      const parent = folderAt(folderOf(inner));
      const folder: Folder = { kind: 'folder', path: pathTo(inner), parent, children: new Map() };
      parent.children.set(nameOf(inner), folder);
      folders.set(inner, folder);
      return folder;
    }

    for (const line of output.split('\0')) {
      const [, mode, id, inner] = ENTRY.exec(line) ?? [];
      if (!id || !inner) continue;
      const kind = mode === MODES.link ? 'link' : 'file';
      if (mode === MODES.submodule) folderAt(inner).submodule = id;
      else folderAt(folderOf(inner)).children.set(nameOf(inner), { kind, path: pathTo(inner), id, reader });
    }
    return true;
  }

  /** A submodule that is not checked out, or lacks its commit, is empty. */
  async childrenOf(folder: Folder): Promise<Folder['children']> {
    if (folder.submodule && existsSync(join(this.place.folder, folder.path, '.git'))) {
      if (!this.submodules.has(folder)) this.submodules.set(folder, this.load(folder, folder.submodule));
      await this.submodules.get(folder);
    }
    return folder.children;
  }

  /** Follows links. One that loops, dangles or leaves the repository leads nowhere. */
  async find(from: Folder, path: string): Promise<Blob | Folder | undefined> {
    const names = path.split('/');
    let found: Blob | Folder | undefined = from;
    let links = 0;
    for (let name = names.shift(); name !== undefined; name = names.shift()) {
      if (found?.kind !== 'folder') return undefined;
      if (name === '' || name === '.') continue;
      const next: Blob | Folder | undefined =
        name === '..' ? found.parent : (await this.childrenOf(found)).get(name);
      if (next?.kind === 'link') {
        const target = await this.textOf(next);
        if (++links > MAX_LINKS || target.startsWith('/')) return undefined;
        names.unshift(...target.split('/'));
      } else found = next;
    }
    return found;
  }

  /** Throws for a missing blob: to judge the project without it would give a wrong result. */
  async contentOf({ id, path, reader }: Blob): Promise<Uint8Array> {
    const content = await reader.read(id);
    if (!content) throw missingObjects(`that version of ${path}`);
    return content;
  }

  async textOf(blob: Blob): Promise<string> {
    return new TextDecoder().decode(await this.contentOf(blob));
  }

  close(): void {
    for (const reader of this.readers) reader.close();
  }
}
