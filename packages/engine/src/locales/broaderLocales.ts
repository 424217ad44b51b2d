/** `zh-Hant` and `zh` for `zh-Hant-TW`. Runtimes cut only at hyphens, so `pt_BR` has none. */
export function broaderLocales(locale: string): string[] {
  const parts = locale.split('-');
  return parts.slice(1).map((_, index) => parts.slice(0, -index - 1).join('-'));
}
