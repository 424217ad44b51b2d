import type { Readable } from 'node:stream';

/** Longer than any path that a file system holds. */
export const MAX_LINE_LENGTH = 20_000;

/** Unlike `readline`, it cuts a long line short: a host decides what git prints. */
export function readLines(stream: Readable, onLine: (line: string) => void): void {
  let unfinished = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = (unfinished + chunk).split(/[\r\n]/).map((line) => line.slice(0, MAX_LINE_LENGTH));
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line !== '') onLine(line);
  });
}
