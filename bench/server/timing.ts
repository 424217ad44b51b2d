import { median } from '../measure.ts';

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each, taken in turns, so that a change in the machine's load hits them all. */
export async function timeInTurns(rounds: number, works: (() => Promise<unknown>)[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) times[index]?.push(await millisecondsOf(work));
  }
  return times.map(median);
}

export function showFigure(value: number, unit: string): string {
  const digits = value < 100 ? 1 : 0;
  return `${value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`;
}

export function rowWithRatio(name: string, [base = 0, other = 0]: number[], unit: string): string[] {
  return [name, showFigure(base, unit), showFigure(other, unit), `${(other / base).toFixed(1)}×`];
}
