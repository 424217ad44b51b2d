const GETTEXT_SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

/** A tag that `Intl` and the `lang` attribute accept, for codes such as `pt_BR` and `sr_RS@latin`. */
export function toIntlLocale(code: string): string {
  const [name = '', modifier = ''] = code.split('@');
  const subtags = name.split('.')[0]!.split(/[-_]/);
  const script = GETTEXT_SCRIPTS.get(modifier.toLowerCase());
  if (script) subtags.splice(1, 0, script);

  for (; subtags.length > 0; subtags.pop()) {
    try {
      Intl.getCanonicalLocales(subtags.join('-'));
      return subtags.join('-');
    } catch {
      // Try again without the last subtag.
    }
  }
  return 'en';
}
