import type { Catalog, Locale } from '../../catalog/Catalog.ts';
import type { Note } from '../../doctor/Note.ts';
import { normalizeLocale } from '../../locales/localeNames.ts';
import { localeField } from '../schema.ts';

/** The locales that a server can tell apart, the source first. */
export function chooseLocales({ source, targets }: Catalog): { locales: Locale[]; notes: Note[] } {
  const chosen = new Map([[normalizeLocale(source.code), source]]);
  const notes: Note[] = [];
  const leaveOut = ({ code }: Locale, reason: string): number =>
    notes.push({ level: 'notice', message: `The locale "${code}" was left out: ${reason}.` });

  for (const locale of targets) {
    const twin = chosen.get(normalizeLocale(locale.code));
    if (twin) leaveOut(locale, `it is another spelling of "${twin.code}"`);
    else if (!localeField.safeParse(locale.code).success) leaveOut(locale, 'it is no language code');
    else chosen.set(normalizeLocale(locale.code), locale);
  }
  return { locales: [...chosen.values()], notes };
}
