import { decodeText } from '../text/decodeText.ts';
import type { FileSource } from './FileSource.ts';

/** The text of each file that could be read, by path. */
export async function readTexts(source: FileSource, paths: readonly string[]): Promise<Map<string, string>> {
  const contents = await source.read(paths);
  const texts = new Map<string, string>();
  for (const [index, path] of paths.entries()) {
    const bytes = contents[index];
    if (bytes) texts.set(path, decodeText(bytes).text);
  }
  return texts;
}
