import type { FileSource } from '@localens/engine';

/** A source that answers for each file as it did the first time, so that all steps see one state of it. */
export function rememberReads(source: FileSource): FileSource {
  const contents = new Map<string, Uint8Array | undefined>();
  return {
    ...source,
    async read(paths) {
      const unread = paths.filter((path) => !contents.has(path));
      for (const [index, bytes] of (await source.read(unread)).entries())
        contents.set(unread[index] ?? '', bytes);
      return paths.map((path) => contents.get(path));
    },
  };
}
