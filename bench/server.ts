import { setTimeout as sleep } from 'node:timers/promises';
import { compareStarts } from './server/compareStarts.ts';
import { compareUploads } from './server/compareUploads.ts';
import { fillHistory, PROJECTS } from './server/fillHistory.ts';
import { type Memory, memoryOf } from './server/memoryOf.ts';
import { newestPair, PAGES } from './server/pages.ts';
import { ReportedServer } from './server/ReportedServer.ts';
import { rowWithRatio, timeInTurns } from './server/timing.ts';
import { printTables } from './table.ts';

const YEAR = 365;
const TENTH = 37;
const ROUNDS = 31;
/** Long enough for V8 to shrink its heap, and for idle connections to close. */
const IDLE_SECONDS = 65;

async function comparePages(tenth: ReportedServer, year: ReportedServer): Promise<string[][]> {
  console.error('Filling in the history');
  const megabytes = await Promise.all([fillHistory(tenth, TENTH), fillHistory(year, YEAR)]);
  const [tenthPair, yearPair] = [await newestPair(tenth), await newestPair(year)];
  const rows: string[][] = [];
  for (const [name, visit] of Object.entries(PAGES)) {
    console.error(name);
    const times = await timeInTurns(ROUNDS, [() => visit(tenth, tenthPair), () => visit(year, yearPair)]);
    rows.push(rowWithRatio(name, times, 'ms'));
  }
  const disk = (['reports', 'findings'] as const).map((table) =>
    rowWithRatio(
      `Disk: ${table}`,
      megabytes.map((sizes) => sizes[table]),
      'MB',
    ),
  );
  return [...rows, ...disk];
}

function memoryRow(name: string, { node, postgres, npm, all }: Memory): string[] {
  return [name, ...[node, postgres, npm, all].map((megabytes) => `${Math.round(megabytes)} MB`)];
}

const starts = await compareStarts();
await ReportedServer.with(async (year) => {
  const pages = await ReportedServer.with((tenth) => comparePages(tenth, year));
  const uploads = await compareUploads(year);
  const busy = memoryOf(year.instance);
  console.error(`Idling for ${IDLE_SECONDS} s`);
  await sleep(IDLE_SECONDS * 1000);
  printTables(
    [['To the first page', 'Bare', 'Localens', 'Ratio'], ...starts.rows],
    [
      ['Memory', 'Node', 'Postgres', 'npm', 'In all'],
      memoryRow('Bare, just started', starts.bare),
      memoryRow('Localens, just started', starts.ours),
      memoryRow('Localens, after the largest reports', busy),
      memoryRow('Localens, idle a minute later', memoryOf(year.instance)),
    ],
    [[`${PROJECTS} projects`, `${TENTH} days`, `${YEAR} days`, 'Ratio'], ...pages],
    [['Findings', '`COPY`', 'Upload', 'Ratio', 'Open', 'Compare'], ...uploads],
  );
});
