import { askGit, type GitProject, openRepository } from '@localens/engine/history';
import { CliError } from '../CliError.ts';
import type { Environment } from '../context.ts';

export interface Base {
  ref: string;
  commit: string;
  /** With the folder that the project had then. */
  project: GitProject;
}

const DEEPEN =
  'Fetch the history first: `git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*"`, or `fetch-depth: 0` for actions/checkout.';

/** The commit at which HEAD's history left that of `ref`. */
export async function findBase(ref: string, folder: string, env: Environment): Promise<Base> {
  const project = await openRepository({ folder, env });
  const git = async (...args: string[]): Promise<string | undefined> =>
    (await askGit(args, project)).output?.trim();
  const resolve = (name: string): Promise<string | undefined> =>
    git('rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`);

  // A CI checkout has other branches only under their remote's name.
  const tip = (await resolve(ref)) ?? (await resolve(`refs/remotes/origin/${ref}`));
  const commit = tip && (await git('merge-base', tip, 'HEAD'));
  if (commit) return { ref, commit, project: { ...project, directory: await formerFolder(project, commit) } };

  const isShallow = (await git('rev-parse', '--is-shallow-repository')) === 'true';
  const clone = isShallow ? 'this shallow clone' : 'this repository';
  if (tip) {
    const remedy = isShallow ? DEEPEN : 'Give --since a branch or commit that this one started from.';
    throw new CliError('no_merge_base', `"${ref}" and HEAD have no commit in common in ${clone}.`, remedy);
  }
  const remedy = isShallow ? DEEPEN : 'Check its spelling, or fetch it with `git fetch`.';
  throw new CliError('ref_not_found', `"${ref}" names no commit in ${clone}.`, remedy);
}

/** If the project's folder is younger than the commit, the one that most of its files were moved from. */
async function formerFolder(project: GitProject, commit: string): Promise<string> {
  const { directory } = project;
  if (directory === '' || (await askGit(['rev-parse', '--verify', `${commit}:${directory}`], project)).output)
    return directory;

  // Against the index, because a diff of the work tree would run the repository's filters.
  const args = ['diff-index', '--cached', '--find-renames', '--diff-filter=R', '--name-status', '-z', commit];
  const { output = '' } = await askGit(args, project);
  const votes = new Map<string, number>();
  const fields = output.split('\0');
  for (let index = 0; index < fields.length; index += 3) {
    const [from, to] = [`/${fields[index + 1]}`, fields[index + 2]];
    const rest = to?.startsWith(`${directory}/`) && to.slice(directory.length);
    if (!rest || !from.endsWith(rest)) continue;
    const folder = from.slice(1, -rest.length);
    votes.set(folder, (votes.get(folder) ?? 0) + 1);
  }
  return [...votes].toSorted((a, b) => b[1] - a[1])[0]?.[0] ?? directory;
}
