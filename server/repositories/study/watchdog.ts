// A thread of the engine's process, which stays awake while the engine computes.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './messages.ts';

const { memoryBytes, parentPid } = workerData as { memoryBytes: number; parentPid: number };

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function check(): void {
  // Buffers and the native parser lie outside the heap, whose limit does not count them.
  const isFull = process.memoryUsage.rss() > memoryBytes;
  if (isFull) writeSync(2, `${OUT_OF_MEMORY}\n`);
  if (isFull || !isAlive(parentPid)) process.kill(process.pid, 'SIGKILL');
}

check();
setInterval(check, 50);
parentPort?.postMessage('watching', []);
