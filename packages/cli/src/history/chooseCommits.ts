import { type Config, EngineError } from '@localens/engine';
import { askGit, type GitProject, hasLocaleFiles, withCommitSource } from '@localens/engine/history';
import { CliError } from '../CliError.ts';

export interface Commit {
  id: string;
  /** When it was committed, in ISO 8601. Unlike the author's date, that follows the history's order. */
  date: string;
}

type Test = (commit: Commit) => Promise<boolean>;

/** Locale files can vanish for a while, so this many commits are tried before the search narrows. */
const PROBES = 24;

/** Evenly spread over the first-parent history that has locale files, oldest first and with the newest. */
export async function chooseCommits(project: GitProject, config: Config, count: number): Promise<Commit[]> {
  const { output = '' } = await askGit(
    ['rev-list', '--first-parent', '--format=%H %cI', 'HEAD', '--'],
    project,
  );
  const newestFirst = Array.from(output.matchAll(/^([\da-f]+) (.+)$/gm), ([, id = '', date = '']) => ({
    id,
    date,
  }));
  const isLocalized: Test = ({ id }) =>
    withCommitSource(project, id, (source) => hasLocaleFiles(source, config)).catch(benefitOfDoubt);

  const upToNewest = (await fromFirst(newestFirst, isLocalized)).toReversed();
  const commits = await fromFirst(upToNewest, isLocalized);
  if (commits.length > 0) return spread(commits, count);
  throw new CliError(
    'no_history',
    'No commit of this branch has locale files.',
    'Commit them first, and run this in the folder where `localens doctor` finds them.',
  );
}

/** A commit that a partial clone lacks stays in the running, so that it is skipped with a note. */
function benefitOfDoubt(error: unknown): true {
  if (error instanceof EngineError && error.code === 'git-objects-missing') return true;
  throw error;
}

/** Drops the commits before the first that passes a test, without testing them all. */
async function fromFirst(commits: readonly Commit[], passes: Test): Promise<Commit[]> {
  let failed = -1;
  for (const index of spread([...commits.keys()], PROBES)) {
    const commit = commits[index];
    if (commit && (await passes(commit))) {
      // Each round searches the gap before a hit with a finer grid.
      const gap = commits.slice(failed + 1, index);
      return [...(await fromFirst(gap, passes)), ...commits.slice(index)];
    }
    failed = index;
  }
  return [];
}

/** Includes the last item, and from two on the first. */
function spread<Item>(items: readonly Item[], count: number): Item[] {
  if (count >= items.length) return [...items];
  const last = items.length - 1;
  const step = last / Math.max(count - 1, 1);
  const chosen = new Set(Array.from({ length: count }, (_, turn) => last - Math.round(turn * step)));
  return items.filter((_, index) => chosen.has(index));
}
