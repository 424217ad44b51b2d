import type { CoreServices } from '../services.ts';
import { cloneRepository } from './clone/cloneRepository.ts';
import { withCloneFolder } from './cloneFolders.ts';
import { REPOSITORY_LIMITS, type RepositoryLimits } from './limits.ts';
import { parseRepositoryUrl } from './parseRepositoryUrl.ts';
import type { OnProgress } from './RepositoryProgress.ts';
import { type CloneStudy, studyClone } from './study/studyClone.ts';
import { withTimeLimit } from './withTimeLimit.ts';

export interface RepositoryOptions {
  /** A clone address, an SSH one, or that of a page of the repository, which may name a branch and a folder. */
  url: string;
  /** A branch, a tag or a full commit id. */
  branch?: string | null;
  folder?: string | null;
  /** A token, or `user:password`. */
  token?: string | null;
  signal: AbortSignal;
  /** It must not throw. */
  onProgress?: OnProgress;
  limits?: Partial<RepositoryLimits>;
}

export interface RepositoryAnalysis extends CloneStudy {
  commit: string;
  /** The branch or the tag. Undefined if a commit was asked for. */
  branch: string | undefined;
  /** Empty for the top. */
  folder: string;
}

/** Clones a repository and reads it. It fails with a `RepositoryError`, or with the signal's reason. */
export async function analyzeRepository(
  {
    config,
    log,
  }: { config: Pick<CoreServices['config'], 'dataDir' | 'allowedHosts'>; log: CoreServices['log'] },
  { signal: cancel, onProgress = () => {}, ...options }: RepositoryOptions,
): Promise<RepositoryAnalysis> {
  const limits = { ...REPOSITORY_LIMITS, ...options.limits };
  const address = parseRepositoryUrl(options.url);

  return withCloneFolder(config.dataDir, async (clone) => {
    const { commit, branch, ...revision } = await withTimeLimit(limits.cloneSeconds, cancel, (signal) =>
      cloneRepository(clone, {
        address,
        branch: options.branch?.trim() || undefined,
        token: options.token?.trim() || address.credentials,
        allowedHosts: config.allowedHosts,
        limits,
        signal,
        onProgress,
      }),
    );
    const folder = (options.folder?.trim() || revision.folder)
      .split(/[/\\]/)
      .filter((name) => name !== '' && name !== '.')
      .join('/');
    const study = await withTimeLimit(limits.studySeconds, cancel, (signal) =>
      studyClone(
        clone,
        { commit, folder, memoryBytes: limits.memoryBytes },
        { dataDir: config.dataDir, log, signal, onProgress },
      ),
    );
    const git = { commit, branch, remoteUrl: address.remote.href, directory: folder || undefined };
    return { ...study, report: study.report && { ...study.report, git }, commit, branch, folder };
  });
}
