import { MAX_IMPORT_FILES } from '@localens/engine/exchange/vocabulary';
import { isImportable, PickError, type Picked } from './readPicked.ts';

/** The dropped files, and those in dropped folders. Call it during the event, after which the browser withdraws them. */
export async function listDropped({ items }: DataTransfer): Promise<Picked[]> {
  const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: Picked[] = [];

  async function walk(folder: FileSystemDirectoryEntry): Promise<void> {
    for (const entry of await listFolder(folder)) {
      const name = entry.fullPath.slice(1);
      if (entry.isDirectory) await walk(entry as FileSystemDirectoryEntry);
      else if (isImportable(name)) found.push({ name, file: await open(entry as FileSystemFileEntry) });
      if (found.length > MAX_IMPORT_FILES) throw new PickError('tooMany');
    }
  }

  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await walk(entry as FileSystemDirectoryEntry);
    else if (file) found.push({ name: file.name, file });
  }
  return found;
}

/** A reader gives a folder's entries in batches. */
async function listFolder(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries.toSorted((a, b) => a.name.localeCompare(b.name));
    entries.push(...batch);
  }
}

function open(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}
