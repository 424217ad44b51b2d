import type { WrittenFile } from '@localens/engine/exchange';

/** Hands the browser one file as it is, and several in a zip file. */
export async function download(files: readonly WrittenFile[], archiveName: string): Promise<void> {
  const [only] = files.length === 1 ? files : [];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([only ? only.content : await zip(files)], { type: 'application/octet-stream' }),
  );
  link.download = only ? withoutFolders(only.name) : `${archiveName}.zip`;
  link.click();
  // Safari reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function zip(files: readonly WrittenFile[]): Promise<Uint8Array<ArrayBuffer>> {
  const { strToU8, zipSync } = await import('fflate');
  return new Uint8Array(
    zipSync(Object.fromEntries(files.map(({ name, content }) => [name, strToU8(content)]))),
  );
}

/** `de/common.json` becomes `common.de.json`, from which an import reads the same. */
function withoutFolders(name: string): string {
  return name.replace(/^([^/]+)\/(.+)(\.\w+)$/, '$2.$1$3').replaceAll('/', '.');
}
