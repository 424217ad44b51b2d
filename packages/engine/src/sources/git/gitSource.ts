import type { FileSource } from '../FileSource.ts';
import { listSnapshot } from './listSnapshot.ts';
import type { GitProject } from './openRepository.ts';
import { missingObjects, Snapshot } from './Snapshot.ts';

type Borrow<Result> = (source: FileSource) => Promise<Result>;

/** Lends the project's files as a commit has them. A commit without the project's folder has none. */
export function withCommitSource<Result>(
  project: GitProject,
  commit: string,
  borrow: Borrow<Result>,
): Promise<Result> {
  return withSource(project, commit, borrow);
}

/** Lends the project's files as the next commit would have them. */
export function withIndexSource<Result>(project: GitProject, borrow: Borrow<Result>): Promise<Result> {
  return withSource(project, undefined, borrow);
}

async function withSource<Result>(
  project: GitProject,
  commit: string | undefined,
  borrow: Borrow<Result>,
): Promise<Result> {
  const snapshot = new Snapshot(project);
  try {
    if (!(await snapshot.load(snapshot.top, commit)))
      throw missingObjects(commit ? `the files of commit ${commit.slice(0, 7)}` : 'a readable index');
    const found = await snapshot.find(snapshot.top, project.directory);
    const root = found?.kind === 'folder' ? found : undefined;
    let listing: Promise<string[]> | undefined;

    async function read(path: string): Promise<Uint8Array | undefined> {
      const file = root && (await snapshot.find(root, path));
      return file?.kind === 'file' ? snapshot.contentOf(file) : undefined;
    }

    return await borrow({
      list: async () => (root ? (listing ??= listSnapshot(snapshot, root)) : []),
      read: (paths) => Promise.all(paths.map(read)),
    });
  } finally {
    snapshot.close();
  }
}
