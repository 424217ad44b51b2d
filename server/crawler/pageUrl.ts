const TRACKING = /^(utm_.*|fbclid|gclid|msclkid|mc_[ce]id|_ga|_gl|ref|phpsessid|jsessionid|sessionid)$/i;

/** An http or https address, without what makes no difference to the page. */
export function parsePageUrl(text: string, base?: URL): URL | undefined {
  const url = URL.parse(text, base);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  url.username = '';
  url.password = '';
  // `#/pricing` is a page of an app that routes by the fragment.
  if (!/^#!?\/./.test(url.hash)) url.hash = '';
  url.search = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !TRACKING.test(pair.replace(/=.*/, '')))
    .join('&');
  return url;
}

function siteOf(url: URL): string {
  return url.host.replace(/^www\./, '');
}

export function isSameSite(one: URL, other: URL): boolean {
  return siteOf(one) === siteOf(other);
}

/** The same for each spelling of a page's address. */
export function pageIdentity(url: URL): string {
  const path = url.pathname.replace(/\/(index\.(html?|php))?$/, '');
  return `${siteOf(url)}${path}?${url.search.slice(1).split('&').toSorted().join('&')}${url.hash}`;
}
