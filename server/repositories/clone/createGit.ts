import { spawn } from 'node:child_process';
import { devNull } from 'node:os';
import { RepositoryError } from '../RepositoryError.ts';
import { OWN_GROUP, waitForProgram } from '../waitForProgram.ts';
import { gitEnvironment } from './gitEnvironment.ts';
import { readLines } from './readLines.ts';

interface GitRun {
  authorization?: string | undefined;
  /** Each line of the output. If it throws, git is stopped and the run fails with that error. */
  onLine?: (line: string) => void;
  /** Each line of git's progress. */
  onNotice?: (line: string) => void;
}

export type Git = (args: readonly string[], run?: GitRun) => Promise<void>;

/** Git ended with an error. The message is its complaint. */
export class GitFailure extends Error {}

const SETTINGS = [
  `core.hooksPath=${devNull}`,
  'credential.helper=',
  'http.followRedirects=false',
  'protocol.version=2',
  'gc.auto=0',
  'maintenance.auto=false',
  // One pack takes the room of its download. Loose objects could take far more.
  'fetch.unpackLimit=1',
  'pack.threads=1',
];

/** Runs git in a folder, reaching the network only through a proxy. */
export function createGit(folder: string, proxyUrl: string, cancel: AbortSignal): Git {
  const settings = [...SETTINGS, `http.proxy=${proxyUrl}`].flatMap((setting) => ['-c', setting]);

  return async (args, { authorization, onLine, onNotice } = {}) => {
    // Other users of the machine can see a program's arguments, but not its environment.
    const secret = authorization && {
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: 'http.extraHeader',
      GIT_CONFIG_VALUE_0: `Authorization: ${authorization}`,
    };
    const child = spawn('git', [...settings, ...args], {
      ...OWN_GROUP,
      cwd: folder,
      env: { ...gitEnvironment(folder), ...secret },
      stdio: ['ignore', 'pipe', 'pipe'],
    });

    const refusal = new AbortController();
    readLines(child.stdout, (line) => {
      try {
        if (!refusal.signal.aborted) onLine?.(line);
      } catch (error) {
        refusal.abort(error);
      }
    });
    let complaint = '';
    readLines(child.stderr, (line) => {
      // The first one names the cause, and the others its consequences.
      complaint ||= /^(?:fatal|error): (.*)/.exec(line)?.[1] ?? '';
      onNotice?.(line);
    });

    const ending = await waitForProgram(child, AbortSignal.any([cancel, refusal.signal])).catch((error) => {
      throw error?.code === 'ENOENT' ? new RepositoryError('git_missing') : error;
    });
    if (ending !== 0) throw new GitFailure(complaint || `git ended with ${ending}`);
  };
}
