import type { FileSettings } from '@localens/engine/exchange';
import { IMPORT_EXTENSIONS, MAX_IMPORT_BYTES, MAX_IMPORT_FILES } from '@localens/engine/exchange/vocabulary';

export interface ChosenFile {
  /** Tells two versions of one file apart. */
  id: number;
  name: string;
  size: number;
  /** In Base64. */
  content: string;
  settings: FileSettings;
}

export interface Picked {
  /** With its folders. */
  name: string;
  file: Blob;
}

export class PickError extends Error {
  readonly reason: 'tooLarge' | 'tooMany' | 'nothing' | 'unreadable';

  constructor(reason: PickError['reason']) {
    super(reason);
    this.reason = reason;
  }
}

let lastId = 0;

/** Adds files to those that were chosen before. One of the same name is replaced, and a zip file is unpacked. */
export async function readPicked(
  picked: readonly Picked[],
  before: readonly ChosenFile[],
): Promise<ChosenFile[]> {
  requireRoom(picked.map(({ file }) => file));
  const unpacked = await Promise.all(picked.map((it) => (/\.zip$/i.test(it.name) ? unpack(it.file) : [it])));
  const files = new Map(unpacked.flat().map(({ name, file }) => [name, file]));
  if (files.size === 0) throw new PickError('nothing');
  const kept = before.filter(({ name }) => !files.has(name));
  requireRoom([...kept, ...files.values()]);
  const added = Array.from(files, async ([name, file]) => ({
    id: ++lastId,
    name,
    size: file.size,
    content: await toBase64(file),
    settings: {},
  }));
  return [...kept, ...(await Promise.all(added))];
}

/** For what a folder or a zip file holds. */
export function isImportable(path: string): boolean {
  return IMPORT_EXTENSIONS.test(path) && !/(?:^|\/)(?:\.[^./]|__MACOSX\/|node_modules\/)/.test(path);
}

function requireRoom(files: readonly { size: number }[]): void {
  if (files.length > MAX_IMPORT_FILES) throw new PickError('tooMany');
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_IMPORT_BYTES) throw new PickError('tooLarge');
}

async function unpack(zip: Blob): Promise<Picked[]> {
  const { unzipSync } = await import('fflate');
  const wanted: { size: number }[] = [];
  const members = unzipSync(new Uint8Array(await zip.arrayBuffer()), {
    filter({ name, originalSize }) {
      if (!isImportable(name)) return false;
      wanted.push({ size: originalSize });
      requireRoom(wanted);
      return true;
    },
  });
  return Object.entries(members).map(([name, bytes]) => ({ name, file: new Blob([new Uint8Array(bytes)]) }));
}

export function toBase64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(String(reader.result).replace(/^data:[^,]*,?/, '')));
    reader.addEventListener('error', () => reject(new PickError('unreadable')));
    reader.readAsDataURL(file);
  });
}
