const OWN_ORIGIN = 'https://localens.invalid';

/** Where to go after signing in: the requested path if it stays on this site, else the start page. */
export function safeReturnPath(requested: string | undefined): string {
  if (!requested?.startsWith('/') || !URL.canParse(requested, OWN_ORIGIN)) return '/';

  const url = new URL(requested, OWN_ORIGIN);
  // "/.//host" keeps the origin here, but a browser reads the resulting path as another host.
  if (url.origin !== OWN_ORIGIN || url.pathname.startsWith('//')) return '/';
  return url.pathname + url.search;
}

export function signInPath(returnPath: string | null): string {
  return returnPath ? `/sign-in?${new URLSearchParams({ next: returnPath })}` : '/sign-in';
}
