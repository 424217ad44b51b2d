import { setTimeout as sleep } from 'node:timers/promises';
import { Instance } from '../../e2e/testing/instance.ts';
import { median } from '../measure.ts';
import { BareServer } from './BareServer.ts';
import { type Memory, memoryOf } from './memoryOf.ts';
import { millisecondsOf, rowWithRatio } from './timing.ts';

const ROUNDS = 3;
const SETTLE_MILLISECONDS = 1000;

interface Run {
  first: number;
  again: number;
  memory: Memory;
}

async function startTwice(server: Instance | BareServer): Promise<Run> {
  async function showFirstPage(): Promise<void> {
    await server.start();
    const response = await fetch(server.url);
    if (!(await response.text()).includes('<h1')) throw new Error(`${response.url} shows no page.`);
  }
  try {
    const first = await millisecondsOf(showFirstPage);
    await server.stop();
    const again = await millisecondsOf(showFirstPage);
    await sleep(SETTLE_MILLISECONDS);
    return { first, again, memory: memoryOf(server) };
  } finally {
    await server.remove();
  }
}

/** Rows for the times from `npm start` to the first page, and the memory of both just after it. */
export async function compareStarts(): Promise<{ rows: string[][]; bare: Memory; ours: Memory }> {
  BareServer.build();
  const bare: Run[] = [];
  const ours: Run[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Starting: round ${round} of ${ROUNDS}`);
    bare.push(await startTwice(new BareServer()));
    ours.push(await startTwice(await Instance.create()));
  }
  const secondsOf = (start: 'first' | 'again'): number[] =>
    [bare, ours].map((runs) => median(runs.map((run) => run[start])) / 1000);
  const middleMemory = (runs: Run[]): Memory =>
    runs.map(({ memory }) => memory).toSorted((a, b) => a.all - b.all)[ROUNDS >> 1] as Memory;
  return {
    rows: [
      rowWithRatio('First start', secondsOf('first'), 's'),
      rowWithRatio('Restart', secondsOf('again'), 's'),
    ],
    bare: middleMemory(bare),
    ours: middleMemory(ours),
  };
}
