import type { FileSource } from './FileSource.ts';

/** A source that seems to have further files, given as texts by path. */
export function withFiles(source: FileSource, texts: ReadonlyMap<string, string>): FileSource {
  return {
    ...source,
    list: async () => [...(await source.list()), ...texts.keys()],
    async read(paths) {
      const contents = await source.read(paths);
      return paths.map((path, index) =>
        texts.has(path) ? new TextEncoder().encode(texts.get(path)) : contents[index],
      );
    },
  };
}
