export const DEFAULT_COOKIE_NAME = 'locale';
const YEAR_IN_SECONDS = 31_536_000;

/** Reads the visitor's choice from a `Cookie` header, or else from the document. */
export function getLocaleCookie(
  name: string = DEFAULT_COOKIE_NAME,
  cookies: string | null = typeof document === 'undefined' ? null : document.cookie,
): string | null {
  const pair = cookies
    ?.split(';')
    .map((part) => part.trim())
    .find((part) => part.startsWith(`${name}=`));
  try {
    return decodeURIComponent(pair?.slice(name.length + 1) ?? '') || null;
  } catch {
    return null;
  }
}

/** A value for `Set-Cookie` or `document.cookie`. */
export function serializeLocaleCookie(locale: string, name: string = DEFAULT_COOKIE_NAME): string {
  return `${name}=${encodeURIComponent(locale)}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax`;
}
