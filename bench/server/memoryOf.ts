import type { ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** In megabytes. */
export type Memory = Record<'node' | 'postgres' | 'npm' | 'all', number>;

/** Nothing for a process that has just ended. */
function readProcess(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function childrenOf(parent: number): number[] {
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid && readProcess(pid, 'status').includes(`\nPPid:\t${parent}\n`));
}

function megabytesOf(pids: number[]): number {
  const sizes = pids.map((pid) => Number(/^Pss:\s+(\d+)/m.exec(readProcess(pid, 'smaps_rollup'))?.[1] ?? 0));
  return (sizes.reduce((sum, size) => sum + size, 0) * 1024) / 1e6;
}

/** Proportional set sizes, in which a page that several processes share counts once. Linux only. */
export function memoryOf(server: { process: ChildProcess | undefined; dataDir: string }): Memory {
  const npmId = server.process?.pid ?? 0;
  const postmaster = Number.parseInt(readFileSync(join(server.dataDir, 'postgres/postmaster.pid'), 'utf8'));
  const below = (pid: number): number[] => childrenOf(pid).flatMap((child) => [child, ...below(child)]);
  const node = megabytesOf(below(npmId));
  const postgres = megabytesOf([postmaster, ...below(postmaster)]);
  const npm = megabytesOf([npmId]);
  if (!node || !postgres) throw new Error('Could not read the memory of the server from /proc.');
  return { node, postgres, npm, all: node + postgres + npm };
}
