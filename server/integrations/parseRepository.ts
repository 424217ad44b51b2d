import type { GithubRepository } from '../providers/github.ts';
import { repositoryWebUrl } from '../repositories/repositoryWebUrl.ts';

const SHORT_FORM = /^[\w-]+\/[\w.-]+$/;
const PATH = /^\/([\w-]+)\/([\w.-]+)(?:\/|$)/;
const OTHER_FORGES = /(?:^|\.)(?:gitlab\.com|bitbucket\.org|codeberg\.org|dev\.azure\.com)$/;

/** From owner/name, a git remote, or the address of any page of a repository. */
export function parseRepository(text: string): GithubRepository | undefined {
  const url = URL.parse(repositoryWebUrl(SHORT_FORM.test(text) ? `github.com/${text}` : text) ?? '');
  const [, owner, repo] = PATH.exec(url?.pathname ?? '') ?? [];
  if (!url || !owner || !repo || OTHER_FORGES.test(url.hostname)) return undefined;

  const host = url.host.replace(/^www\.(?=github\.com$)/, '');
  const isCloud = host === 'github.com' || host.endsWith('.ghe.com');
  return {
    url: `${isCloud ? `https://${host}` : url.origin}/${owner}/${repo}`,
    apiUrl: isCloud ? `https://api.${host}` : `${url.origin}/api/v3`,
    owner,
    repo,
  };
}
