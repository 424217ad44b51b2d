import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import { median } from '../measure.ts';
import { generateReport } from './generateReport.ts';
import { newestPair, openComparison, openReport } from './pages.ts';
import type { ReportedServer } from './ReportedServer.ts';
import { millisecondsOf, rowWithRatio, showFigure, timeInTurns } from './timing.ts';

const SIZES = [1000, 10_000, 100_000];
const ROUNDS = 3;

/** Times an upload, and then a COPY of the rows that it stored into a table with the same index. */
async function uploadAndCopy(server: ReportedServer, size: number, round: number): Promise<[number, number]> {
  const { sql } = server;
  // A hundredth of the findings is new in each round.
  const body = gzipSync(JSON.stringify(generateReport(size, (round * size) / 100)));
  let id = '';
  const upload = await millisecondsOf(async () => (id = await server.upload(body)));
  const rows = await buffer(
    await sql.unsafe(`copy (select * from findings where report_id = '${id}') to stdout`).readable(),
  );
  const copy = await millisecondsOf(async () =>
    pipeline([rows], await sql`copy copied from stdin`.writable()),
  );
  const [copied] = await sql`select count(*)::int from copied where report_id = ${id}`;
  if (copied?.count !== size) throw new Error(`Of ${size} findings, ${copied?.count} were stored.`);
  return [copy, upload];
}

/** A row for each size of report: the time to store it, and to open and compare it. */
export async function compareUploads(server: ReportedServer): Promise<string[][]> {
  await server.sql`create table copied (like findings including all)`;
  const rows: string[][] = [];
  for (const size of SIZES) {
    console.error(`Reports of ${size} findings`);
    const runs: [number, number][] = [];
    for (let round = 0; round < ROUNDS; round++) runs.push(await uploadAndCopy(server, size, round));
    const stored = [median(runs.map(([copy]) => copy)), median(runs.map(([, upload]) => upload))];
    const pair = await newestPair(server);
    const pages = await timeInTurns(ROUNDS, [
      () => openReport(server, pair),
      () => openComparison(server, pair),
    ]);
    rows.push([
      ...rowWithRatio(size.toLocaleString('en'), stored, 'ms'),
      ...pages.map((time) => showFigure(time, 'ms')),
    ]);
  }
  return rows;
}
