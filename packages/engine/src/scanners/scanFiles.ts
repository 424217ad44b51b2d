import type { FileSource } from '../sources/FileSource.ts';
import { readTexts } from '../sources/readTexts.ts';
import type { FileFacts } from './facts.ts';
import { loadScanner, type Scanner } from './registry.ts';

const BATCH_SIZE = 200;
const GENERATED_HEADER =
  /^\s*(?:\/\/|\/?\*).*(?:@generated|(?:auto-?|automatically |code )generated|do not edit)/im;

export interface ScanOptions {
  /** Decides by a file's text whether it is worth parsing. */
  accepts(path: string, text: string): boolean;
  onProgress(done: number): void;
  /** For a framework that reads some files in a way of its own. */
  scannerFor?(path: string): Scanner | undefined;
}

export async function scanFiles(
  source: FileSource,
  paths: readonly string[],
  { accepts, onProgress, scannerFor }: ScanOptions,
): Promise<FileFacts[]> {
  const scanned: FileFacts[] = [];
  for (let start = 0; start < paths.length; start += BATCH_SIZE) {
    for (const [path, text] of await readTexts(source, paths.slice(start, start + BATCH_SIZE))) {
      // Angular and Flutter apps generate their tables of keys, and the code that picks from them.
      const isForeign = isGenerated(text);
      const mayNameKeys = path.endsWith('.dart') || (scannerFor !== undefined && path.endsWith('.ts'));
      if ((isForeign && !mayNameKeys) || !accepts(path, text)) continue;
      const scan = scannerFor?.(path) ?? (await loadScanner(path));
      if (scan) scanned.push(isForeign ? { ...scan(path, text), hardcoded: [] } : scan(path, text));
    }
    onProgress(Math.min(paths.length, start + BATCH_SIZE));
  }
  return scanned;
}

function isGenerated(text: string): boolean {
  const isMinified = text.length > 50_000 && text.split('\n', 20).length < 20;
  return isMinified || GENERATED_HEADER.test(text.slice(0, 400));
}
