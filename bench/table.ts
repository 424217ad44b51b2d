import { availableParallelism, cpus } from 'node:os';

/** In Markdown, under a line that names the machine. */
export function printTable(headings: string[], rows: string[][]): void {
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  for (const cells of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
}
