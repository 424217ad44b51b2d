import { RepositoryError } from './RepositoryError.ts';
import { repositoryWebUrl } from './repositoryWebUrl.ts';

export interface RepositoryAddress {
  /** What git fetches from. It has no credentials. */
  remote: URL;
  /** From a web page's address: a branch and then a folder. Only the repository knows where one ends. */
  place: string[];
  /** `user:password` or a token, if the address had one. */
  credentials: string | undefined;
}

/** The repository's path, the kind of page, and what the page shows. */
const PAGES = [
  // GitLab, whose groups nest
  /^(\/.+?)\/-\/([^/]+)(?:\/(.*))?$/,
  // Gitea and Forgejo
  /^(\/[^/]+\/[^/]+)\/(src)\/(?:branch|tag|commit)\/(.+)$/,
  // GitHub, also at a company's own address
  /^(\/[^/]+\/[^/]+)\/(tree|blob)\/(.+)$/,
];
/** Here a repository's path has two parts, so that all after them is a page. */
const FLAT_HOSTS = new Set(['github.com', 'bitbucket.org', 'codeberg.org']);
const ANY_PAGE = /^(\/[^/]+\/[^/]+)\/([^/]+)(?:\/(.*))?$/;
const PAGES_OF_FILES = new Set(['tree', 'blob', 'src', 'commit', 'commits']);

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads what people paste: a clone address, an SSH one, or that of a page of the repository. */
export function parseRepositoryUrl(pasted: string): RepositoryAddress {
  const text = pasted.trim().replace(/^git clone\s+|^git\+(?=http)/, '');
  const url = URL.parse(/^https?:\/\//i.test(text) ? text : (repositoryWebUrl(text) ?? ''));
  if (!url) throw new RepositoryError('invalid_url');

  const host = url.host.replace(/^www\.(?=(?:github|gitlab)\.com$)/, '');
  const path = url.pathname.replace(/\/+$/, '');
  const pages = FLAT_HOSTS.has(host) ? [...PAGES.slice(1), ANY_PAGE] : PAGES;
  const [, repository = path, page = '', shown = ''] = pages.map((it) => it.exec(path)).find(Boolean) ?? [];
  const place = PAGES_OF_FILES.has(page) ? decode(shown).split('/').filter(Boolean) : [];
  // A file stands for its folder.
  if (page === 'blob' && place.length > 1) place.pop();

  const credentials = [url.username, url.password].filter(Boolean).map(decode).join(':');
  return {
    remote: new URL(`${url.protocol}//${host}${repository}`),
    place,
    credentials: credentials || undefined,
  };
}
