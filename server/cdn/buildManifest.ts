import { directionOf, languageTagOf } from '@localens/engine/display';
import type { Site } from './loadSite.ts';

/** `base` is the absolute address of the project's files. A static mirror cannot answer batches. */
export function buildManifest(site: Site, { base, batch }: { base: string; batch: boolean }): string {
  const updatedAt = site.liveSince.toISOString();
  const { namespaces } = site.files;
  return JSON.stringify({
    projectSlug: site.project,
    sourceLanguage: site.languages.find(({ isSource }) => isSource)?.code,
    release: site.number,
    updatedAt,
    languages: site.languages.map(({ code, isSource, keyCount, fallbacks }) => ({
      code,
      ...describeLanguage(code),
      direction: directionOf(code),
      isSource,
      keyCount,
      lastUpdated: updatedAt,
      fallbacks,
    })),
    files: Object.fromEntries(
      Object.entries(site.files.languages).map(([code, { hash, size }]) => [
        code,
        { url: `${base}/_/${hash}.json`, hash, size, lastModified: updatedAt },
      ]),
    ),
    namespaces: namespaces.length > 0 ? namespaces : undefined,
    batch,
  });
}

function describeLanguage(code: string): { name: string; nativeName: string; countryCode: string | null } {
  try {
    const tag = languageTagOf(code) ?? code;
    const nameIn = (locale: string): string | undefined =>
      new Intl.DisplayNames([locale, 'en'], {
        type: 'language',
        fallback: 'none',
        languageDisplay: 'standard',
      }).of(tag);
    const native = nameIn(tag) ?? code;
    const { region } = new Intl.Locale(tag).maximize();
    return {
      name: nameIn('en') ?? code,
      // As at the start of a line in a menu.
      nativeName: native.replace(/^\p{Script=Latin}|^\p{Script=Cyrillic}/u, (letter) =>
        letter.toLocaleUpperCase(tag),
      ),
      countryCode: region && /^[A-Z]{2}$/.test(region) ? region.toLowerCase() : null,
    };
  } catch {
    // Projects spell codes freely, and `Intl` throws on those that are not well-formed.
    return { name: code, nativeName: code, countryCode: null };
  }
}
