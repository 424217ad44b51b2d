const LOCALE_FOLDER = /(?:^|\/)_?(?:locales?|messages|i18n|l10n|translations?|langs?)(?:\/|$)/i;
const DATA_FILE = /\.(?:json[c5]?|ya?ml|po|arb)$/;

/** Projects ignore translations that a service writes, and commit them all the same. */
export function isInLocaleFolder(path: string): boolean {
  return LOCALE_FOLDER.test(path);
}

/** Ignored modules are left out: in such a folder they are compiled from the messages. */
export function isLocaleData(path: string): boolean {
  return DATA_FILE.test(path) && isInLocaleFolder(path);
}
