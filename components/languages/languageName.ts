const namesByLocale = new Map<string, Intl.DisplayNames>();

/** The name of a language in `displayLocale`, or undefined for a code that `Intl` does not know. */
export function languageName(code: string, displayLocale: string): string | undefined {
  let names = namesByLocale.get(displayLocale);
  if (!names) {
    names = new Intl.DisplayNames(displayLocale, {
      type: 'language',
      fallback: 'none',
      languageDisplay: 'standard',
    });
    namesByLocale.set(displayLocale, names);
  }
  try {
    return names.of(code.replaceAll('_', '-'));
  } catch {
    // Projects spell codes freely, and `Intl` throws on those that are not well-formed.
    return undefined;
  }
}
