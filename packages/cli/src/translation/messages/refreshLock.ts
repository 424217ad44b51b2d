import { displayNameOf, normalizeLocale } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';
import { Lock, shortDigest } from '../lock/Lock.ts';
import type { SourceText } from './sourceTextsOf.ts';

/** A lock with one stamp for each translation in the files. Those that the old lock does not know are adopted. */
export function refreshLock(old: Lock, app: AppStrings, texts: readonly SourceText[]): Lock {
  const lock = new Lock();
  const codes = new Map(app.locales.slice(1).map((locale) => [locale, normalizeLocale(locale)]));
  for (const { key, item } of texts) {
    const name = displayNameOf(key);
    const source = shortDigest(item.source);
    for (const [locale, code] of codes) {
      const text = key.texts[locale];
      if (text) lock.add(name, code, old.identify(name, code, { source, text: shortDigest(text) }));
    }
  }

  // A key may come back to the source, and a language that the config leaves out still has its files.
  const strays = new Set(app.strays.map(displayNameOf));
  const read = new Set(codes.values());
  const unread = new Set(
    app.opened.localeSet.files.map(({ locale }) => normalizeLocale(locale)).filter((code) => !read.has(code)),
  );
  const names = new Set(app.keys.map(displayNameOf));
  for (const [name, byLocale] of old.stamps) {
    for (const [code, stamps] of byLocale)
      if (strays.has(name) || (unread.has(code) && names.has(name))) lock.set(name, code, stamps);
  }
  return lock;
}
