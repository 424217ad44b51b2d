import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Measurement {
  seconds: number;
  megabytes: number;
}

/** Runs a Node program as a user would, from process start to exit, with its output sent to a file. */
export function measure(commandLine: string[], cwd: string): Measurement & { stdout: string } {
  // Not a pipe, as i18n-check exits before a pipe has taken all of its output.
  const outputFile = join(cwd, 'output.log');
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const run = spawnSync(
    process.execPath,
    ['--require', join(import.meta.dirname, 'reportPeakMemory.cjs'), ...commandLine],
    {
      cwd,
      stdio: ['ignore', output, 'pipe', 'pipe'],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  const kilobytes = Number(run.output[3]);
  // Exit code 1 is how a checker says that it found something.
  if (run.status === null || run.status > 1 || !kilobytes)
    throw new Error(`${commandLine[0]} failed:\n${run.stderr}`);
  return { seconds, megabytes: kilobytes / 1024, stdout: readFileSync(outputFile, 'utf8') };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function medianOf(runs: Measurement[]): Measurement {
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  };
}
