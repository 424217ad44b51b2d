import type { FileSource } from './FileSource.ts';

export function memorySource(files: Record<string, string | Uint8Array>): FileSource {
  const contents = new Map(Object.entries(files));
  const encoder = new TextEncoder();
  return {
    list: async () => [...contents.keys()].toSorted(),
    read: async (paths) =>
      paths.map((path) => {
        const content = contents.get(path);
        return typeof content === 'string' ? encoder.encode(content) : content;
      }),
  };
}
