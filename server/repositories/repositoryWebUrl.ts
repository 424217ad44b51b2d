// git's short form for SSH: user@host:path
const SCP_LIKE = /^(?:[\w.-]+@)?([a-z\d][a-z\d.-]+):(?!\/\/)(.+)$/i;
const AZURE_SSH_PATH = /^\/v3\/([^/]+)\/([^/]+)\/([^/]+)$/;

function parseRemote(remote: string): URL | null {
  const scp = SCP_LIKE.exec(remote);
  if (scp) return URL.parse(`ssh://${scp[1]}/${scp[2]?.replace(/^\//, '')}`);
  // People leave the scheme out when they type an address.
  return URL.parse(/^[a-z\d-]+(\.[a-z\d-]+)+\//i.test(remote) ? `https://${remote}` : remote);
}

/** The web address of a git remote, without credentials. A local path has none. */
export function repositoryWebUrl(remote: string): string | null {
  const url = parseRemote(remote.trim());
  const path = url?.pathname.replace(/\/+$/, '').replace(/\.git$/, '');
  if (!url || !path) return null;
  if (url.protocol === 'https:' || url.protocol === 'http:') return url.origin + path;
  // A host without a dot is an alias from someone's SSH settings.
  if (!['ssh:', 'git:', 'git+ssh:'].includes(url.protocol) || !url.hostname.includes('.')) return null;
  if (url.hostname === 'ssh.dev.azure.com')
    return `https://dev.azure.com${path.replace(AZURE_SSH_PATH, '/$1/$2/_git/$3')}`;
  return `https://${url.hostname.replace(/^(?:alt)?ssh\./, '')}${path}`;
}
