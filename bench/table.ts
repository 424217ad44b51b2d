import { availableParallelism, cpus } from 'node:os';

type Table = [headings: string[], ...rows: string[][]];

/** In Markdown, under a line that names the machine. */
export function printTables(...tables: Table[]): void {
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const [headings, ...rows] of tables) {
    console.log();
    for (const cells of [headings, headings.map(() => '---'), ...rows])
      console.log(`| ${cells.join(' | ')} |`);
  }
}

export function printTable(headings: string[], rows: string[][]): void {
  printTables([headings, ...rows]);
}
