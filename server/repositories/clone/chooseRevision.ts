import { RepositoryError } from '../RepositoryError.ts';
import type { Git } from './createGit.ts';
import type { Remote } from './findRemote.ts';

export interface Revision {
  /** What to fetch: the full name of a ref, or a commit. */
  ref: string;
  /** The name of the branch or the tag. */
  branch: string | undefined;
  /** The folder that a web page's address shows. */
  folder: string;
}

/** Room for some 300,000 branches and tags. */
const MAX_LISTING_LENGTH = 25_000_000;
const COMMIT = /^[\da-f]{40}$/i;
const USUAL_BRANCHES = ['refs/heads/main', 'refs/heads/master'];

/** `branch` wins over the one in `place`. With neither, it is the repository's default. */
export async function chooseRevision(
  git: Git,
  { url, authorization }: Remote,
  { branch, place }: { branch: string | undefined; place: readonly string[] },
): Promise<Revision> {
  const refs = new Set<string>();
  let head = '';
  let listed = 0;
  await git(['ls-remote', '--symref', '--', url, 'HEAD', 'refs/heads/*', 'refs/tags/*'], {
    authorization,
    onLine(line) {
      if ((listed += line.length) > MAX_LISTING_LENGTH) throw new RepositoryError('too_large');
      const [value = '', name = ''] = line.split('\t');
      if (!value.startsWith('ref: ')) refs.add(name);
      else if (name === 'HEAD') head = value.slice('ref: '.length);
    },
  });
  if (refs.size === 0) throw new RepositoryError('empty');

  const find = (name: string): string | undefined =>
    [`refs/heads/${name}`, `refs/tags/${name}`, name].find((ref) => refs.has(ref)) ??
    (COMMIT.test(name) ? name : undefined);
  // A branch's name may have slashes, so each start of the place may be it.
  const length = place.findLastIndex((_, index) => find(place.slice(0, index + 1).join('/'))) + 1 || 1;
  const wanted = branch ?? place.slice(0, length).join('/');
  const isDefault = wanted === '' || wanted === 'HEAD';
  const branches = [...refs].filter((name) => name.startsWith('refs/heads/'));
  const ref = isDefault
    ? [head, ...USUAL_BRANCHES, 'HEAD', ...branches].find((name) => refs.has(name))
    : find(wanted);
  if (!ref) throw new RepositoryError('branch_not_found', wanted);
  return { ref, branch: /^refs\/\w+\/(.+)/.exec(ref)?.[1], folder: place.slice(length).join('/') };
}
