const FORGE_PROJECT =
  /^(?:https?:\/\/)?(?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)\/[^/]+\/[^/]+/i;
const GIT_ADDRESS = /^(?:ssh|git):\/\/|^[\w.-]+@[\w.-]+:|\.git\/?$|\/_git\//i;

export function guessKind(address: string): 'website' | 'repository' {
  const trimmed = address.trim();
  return FORGE_PROJECT.test(trimmed) || GIT_ADDRESS.test(trimmed) ? 'repository' : 'website';
}

/** As a browser's address bar shows it. */
export function shortAddress(url: string): string {
  const short = url.replace(/^https?:\/\//, '').replace(/\/$/, '');
  try {
    return decodeURI(short);
  } catch {
    return short;
  }
}
