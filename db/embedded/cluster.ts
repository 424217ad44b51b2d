import { execFile } from 'node:child_process';
import { chmod, mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { findBinaries } from './binaries.ts';
import { freePort } from './freePort.ts';
import { isPostgresIn } from './isPostgresIn.ts';
import { postgresUser } from './postgresUser.ts';

export const SUPERUSER = 'localens';
const LOG_FILE = 'server.log';
const LOCK_FILE = 'postmaster.pid';
const PASSWORD_FILE = 'password';

const run = promisify(execFile);

/** Runs a Postgres tool inside `folder`. `toArguments` receives the path by which the tool reaches it. */
async function runTool(tool: string, folder: string, toArguments: (here: string) => string[]): Promise<void> {
  const user = postgresUser();
  const binaries = await findBinaries({ forOtherUser: user !== undefined });
  // The other user may not enter the folder's parents, but can always reach its own working directory.
  const here = user && process.platform === 'linux' ? '/proc/self/cwd' : folder;
  await run(join(binaries, tool), toArguments(here), {
    ...user,
    cwd: folder,
    env: { PATH: process.env.PATH, LC_ALL: 'C', NODE_ENV: process.env.NODE_ENV },
  });
}

/** Hands a folder to the user who runs Postgres, also after it was restored from a copy. */
async function claim(folder: string): Promise<void> {
  const user = postgresUser();
  const { uid } = await stat(folder);
  if (user && uid !== user.uid) await run('chown', ['-R', `${user.uid}:${user.gid}`, folder]);
  if (!user && uid !== process.getuid?.()) {
    throw new Error(`${folder} belongs to another user. Start Localens as that user, or chown the folder.`);
  }
  await chmod(folder, 0o700);
}

/** Builds the cluster beside its place and moves it in, so that an interrupted first start leaves none. */
export async function createCluster(folder: string, password: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  const cluster = join(draft, 'cluster');
  await mkdir(cluster, { recursive: true });
  await writeFile(join(draft, PASSWORD_FILE), password, { mode: 0o600 });
  await claim(draft);
  await runTool('initdb', cluster, (here) => [
    `--pgdata=${here}`,
    `--username=${SUPERUSER}`,
    `--pwfile=../${PASSWORD_FILE}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    `--lc-ctype=${process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'}`,
  ]);
  await rename(cluster, folder);
  await rm(draft, { recursive: true });
}

/** The port of the cluster's server, if one is running, whoever started it. */
export async function runningPort(folder: string): Promise<number | undefined> {
  const text = await readFile(join(folder, LOCK_FILE), 'utf8').catch(() => '');
  const [pid, , , port] = text.split('\n').map(Number);
  return pid && port && (await isPostgresIn(folder, pid)) ? port : undefined;
}

/** Starts a cluster that is known not to run, and returns its port. `onPort` is for one that has died. */
export async function startCluster(folder: string, onPort?: number, retries = 60): Promise<number> {
  await claim(folder);
  // Postgres would take any live process with the id in a leftover lock file for itself.
  await rm(join(folder, LOCK_FILE), { force: true });
  // After a death, the log has its cause.
  if (!onPort) await rm(join(folder, LOG_FILE), { force: true });
  const port = onPort ?? (await freePort());
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c work_mem=16MB -c jit=off`;
  try {
    await runTool('pg_ctl', folder, (here) => [
      'start',
      '-w',
      '-t',
      '600',
      '-D',
      here,
      '-l',
      LOG_FILE,
      '-o',
      settings,
    ]);
  } catch (cause) {
    const log = await readFile(join(folder, LOG_FILE), 'utf8').catch(() => String(cause));
    // The sessions of a Postgres that was just killed take a moment to notice.
    if (retries > 0 && log.includes('is still in use'))
      return sleep(500).then(() => startCluster(folder, onPort, retries - 1));
    throw new Error(`The embedded Postgres did not start:\n${log.trim().slice(-4000)}`, { cause });
  }
  return port;
}

export async function stopCluster(folder: string, mode: 'fast' | 'immediate' = 'fast'): Promise<void> {
  await runTool('pg_ctl', folder, (here) => ['stop', '-w', '-m', mode, '-D', here]);
}
