import { execFile } from 'node:child_process';
import { readFile, stat } from 'node:fs/promises';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** Asked as the process's owner, since root in a container may not look at other users' processes. */
async function workingFolderId(pid: number): Promise<string> {
  const { uid, gid } = await stat(`/proc/${pid}`);
  const owner = process.getuid?.() === 0 ? { uid, gid } : {};
  const { stdout } = await run('stat', ['-L', '-c', '%d:%i', `/proc/${pid}/cwd`], { ...owner, cwd: '/' });
  return stdout.trim();
}

/**
 * Whether a process is the Postgres of this folder. A lock file's id proves nothing by itself: ids
 * are reused after a reboot, and a copied folder names the original's server.
 */
export async function isPostgresIn(folder: string, pid: number): Promise<boolean> {
  if (process.platform !== 'linux') {
    const listing = await run('ps', ['-ww', '-o', 'command=', '-p', String(pid)]).catch(() => null);
    return listing?.stdout.includes(`postgres -D ${folder} `) ?? false;
  }
  // Empty for a process that has died and not yet been reaped.
  const command = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '');
  if (!command.includes('postgres')) return false;
  const { dev, ino } = await stat(folder, { bigint: true });
  // In doubt it is ours: two servers on one folder would destroy it.
  return workingFolderId(pid).then(
    (theirs) => theirs === `${dev}:${ino}`,
    () => true,
  );
}
