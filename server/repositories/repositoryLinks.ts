import { posix } from 'node:path';

interface Forge {
  commit(commit: string): string;
  line(commit: string, path: string, line: number): string;
}

const GITHUB: Forge = {
  commit: (commit) => `/commit/${commit}`,
  line: (commit, path, line) => `/blob/${commit}/${path}#L${line}`,
};

const FORGES: [address: RegExp, forge: Forge][] = [
  [
    /^https?:\/\/[^/]*gitlab/,
    {
      commit: (commit) => `/-/commit/${commit}`,
      line: (commit, path, line) => `/-/blob/${commit}/${path}#L${line}`,
    },
  ],
  [
    /^https:\/\/bitbucket\.org\//,
    {
      commit: (commit) => `/commits/${commit}`,
      line: (commit, path, line) => `/src/${commit}/${path}#lines-${line}`,
    },
  ],
  [
    /^https?:\/\/[^/]*(codeberg|gitea|forgejo)/,
    { ...GITHUB, line: (commit, path, line) => `/src/commit/${commit}/${path}#L${line}` },
  ],
  [
    /\/_git\//,
    {
      ...GITHUB,
      line: (commit, path, line) =>
        `?path=/${path}&version=GC${commit}&line=${line}&lineEnd=${line + 1}&lineStartColumn=1&lineEndColumn=1`,
    },
  ],
];

/** An unknown host is most often GitHub Enterprise. */
function forgeOf(repositoryUrl: string): Forge {
  return FORGES.find(([address]) => address.test(repositoryUrl))?.[1] ?? GITHUB;
}

export interface Checkout {
  repositoryUrl: string | null;
  commit: string | null;
  /** The scanned folder, relative to the repository root. */
  directory: string | null;
}

export function commitUrl({ repositoryUrl, commit }: Checkout): string | null {
  return repositoryUrl && commit
    ? repositoryUrl + forgeOf(repositoryUrl).commit(encodeURIComponent(commit))
    : null;
}

export function lineUrl(
  { repositoryUrl, commit, directory }: Checkout,
  file: string,
  line: number,
): string | null {
  if (!repositoryUrl || !commit || !file || /^(?:\/|[a-z]:[\\/])/i.test(file)) return null;
  const segments = posix
    .join(directory ?? '', file)
    .split('/')
    .filter(Boolean);
  if (segments[0] === '..') return null;
  const path = segments.map(encodeURIComponent).join('/');
  return repositoryUrl + forgeOf(repositoryUrl).line(encodeURIComponent(commit), path, Math.max(line, 1));
}
