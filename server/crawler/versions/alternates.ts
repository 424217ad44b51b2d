/** The addresses of a page's `hreflang` versions, by language tag. */
export type Alternates = Record<string, string>;

const MAX_ALTERNATES = 200;

/** Sites and projects write `pt_br`, `x-default` and worse, on which `Intl` throws. */
export function parseLocale(code: string | undefined): Intl.Locale | undefined {
  try {
    return code && code.length <= 35 ? new Intl.Locale(code.trim().replaceAll('_', '-')) : undefined;
  } catch {
    return undefined;
  }
}

export function addAlternate(alternates: Alternates, code: string, url: URL | undefined): void {
  const tag = parseLocale(code)?.baseName;
  if (tag && url && Object.keys(alternates).length < MAX_ALTERNATES) alternates[tag] = url.href;
}

/** Traditional and Simplified Chinese are two, and British and American English one. */
export function isSameLanguage(one: string | undefined, other: string | undefined): boolean {
  const [first, second] = [one, other].map((code) => parseLocale(code)?.maximize());
  return first !== undefined && first.language === second?.language && first.script === second.script;
}

/** The version that serves a locale: its own, else its language's, but never another region's. */
export function findAlternate(alternates: Alternates, code: string): string | undefined {
  const wanted = parseLocale(code);
  if (!wanted) return undefined;
  const tags = Object.keys(alternates).filter((tag) => isSameLanguage(tag, code));
  const inRegion = (region: string | undefined): string | undefined =>
    tags.find((tag) => parseLocale(tag)?.region === region);
  const tag =
    inRegion(wanted.region) ??
    inRegion(undefined) ??
    (wanted.region ? undefined : (inRegion(wanted.maximize().region) ?? tags[0]));
  return tag && alternates[tag];
}
