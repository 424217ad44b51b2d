import type { ChildProcess } from 'node:child_process';

/** Spawn options for a program that `waitForProgram` can stop along with all that it started. */
export const OWN_GROUP = { detached: process.platform !== 'win32', windowsHide: true };

function stopProgram(child: ChildProcess): void {
  try {
    if (OWN_GROUP.detached && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** The exit code, or the name of the signal that ended it. It settles only once the program is gone. */
export async function waitForProgram(child: ChildProcess, signal: AbortSignal): Promise<number | string> {
  const stop = (): void => stopProgram(child);
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();
  try {
    const ending = await new Promise<number | string>((resolve, reject) =>
      child.on('error', reject).on('close', (code, name) => resolve(code ?? String(name))),
    );
    signal.throwIfAborted();
    return ending;
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
