import type { AllowedHost } from '../../network/allowedHosts.ts';
import { type GuardProxy, startGuardProxy } from '../../network/startGuardProxy.ts';
import { inMegabytes, type RepositoryLimits } from '../limits.ts';
import type { RepositoryAddress } from '../parseRepositoryUrl.ts';
import { RepositoryError } from '../RepositoryError.ts';
import type { OnProgress } from '../RepositoryProgress.ts';
import { chooseRevision, type Revision } from './chooseRevision.ts';
import { createGit, type Git, GitFailure } from './createGit.ts';
import { findRemote } from './findRemote.ts';
import { inspectCommit } from './inspectCommit.ts';

interface CloneOptions {
  address: RepositoryAddress;
  branch: string | undefined;
  token: string | undefined;
  allowedHosts: readonly AllowedHost[];
  limits: RepositoryLimits;
  signal: AbortSignal;
  onProgress: OnProgress;
}

const RECEIVING = /^Receiving objects: +\d+% \((\d+)\/(\d+)\)/;

/** Fetches one commit into an empty folder, as a bare repository. No file of it is written out. */
export async function cloneRepository(
  into: string,
  { address, branch, token, allowedHosts, limits, signal, onProgress }: CloneOptions,
): Promise<Revision & { commit: string }> {
  const proxy = await startGuardProxy(allowedHosts, { maxBytes: limits.downloadBytes });
  const git = createGit(into, proxy.url, signal);
  try {
    onProgress({ phase: 'connecting', done: 0, total: 0 });
    await requireRecentGit(git);
    await git(['init', '--quiet', '--bare', '--template=']);
    const remote = await findRemote(address.remote, token, { allowedHosts, signal });
    const revision = await chooseRevision(git, remote, { branch, place: address.place });

    onProgress({ phase: 'cloning', done: 0, total: 0 });
    const options = ['--depth=1', '--no-tags', '--no-recurse-submodules', '--progress'];
    await git(['fetch', ...options, '--', remote.url, `${revision.ref}:refs/fetched`], {
      authorization: remote.authorization,
      onNotice(line) {
        const [, done, total] = RECEIVING.exec(line) ?? [];
        if (total) onProgress({ phase: 'cloning', done: Number(done), total: Number(total) });
      },
    });

    let commit = '';
    await git(['rev-parse', '--verify', 'refs/fetched^{commit}'], { onLine: (line) => (commit = line) });
    await inspectCommit(git, commit, limits);
    return { ...revision, commit };
  } catch (error) {
    throw error instanceof GitFailure ? explain(error.message, { proxy, token, limits }) : error;
  } finally {
    await proxy.close();
  }
}

/** An older one takes no settings from its environment, and so no token. */
function requireRecentGit(git: Git): Promise<void> {
  return git(['version'], {
    onLine(line) {
      const [major = 0, minor = 0] = line.match(/\d+/g)?.map(Number) ?? [];
      if (major < 2 || (major === 2 && minor < 31)) throw new RepositoryError('git_missing', line);
    },
  });
}

function explain(
  complaint: string,
  { proxy, token, limits }: Pick<CloneOptions, 'token' | 'limits'> & { proxy: GuardProxy },
): RepositoryError {
  if (proxy.refusals[0]) return new RepositoryError('private_address', proxy.refusals[0]);
  if (proxy.isOverLimit) return new RepositoryError('too_large', `> ${inMegabytes(limits.downloadBytes)}`);
  if (/over limit|out of memory/i.test(complaint)) return new RepositoryError('too_large');
  if (/could not read Username|Authentication failed|(?:error:|HTTP) 40[13]/.test(complaint))
    return new RepositoryError(token ? 'token_refused' : 'not_found');
  if (/not our ref|unadvertised object|couldn't find remote ref/.test(complaint))
    return new RepositoryError('branch_not_found', /[\da-f]{40}|(?<=refs\/\w+\/).+/.exec(complaint)?.[0]);
  // Git passes on what the host says, and a host may repeat what it was sent.
  const secret = token?.slice(token.indexOf(':') + 1) || token;
  const mayHoldSecret =
    secret !== undefined && (complaint.includes(secret) || /remote error/.test(complaint));
  return new RepositoryError('unreachable', mayHoldSecret ? '' : complaint);
}
