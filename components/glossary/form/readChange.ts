import type { GlossaryTerm, TermTranslation } from '@localens/engine/glossary';
import type { ReadField } from '#components/ui/Form.tsx';
import type { TermChange } from '../types.ts';

const NONE: TermTranslation = { approved: null, prohibited: [] };
const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** The fields and languages in which one state of a term differs from another. */
export function changeBetween(before: GlossaryTerm, after: GlossaryTerm): TermChange {
  const names = (['term', 'definition', 'doNotTranslate', 'caseSensitive'] as const).filter(
    (name) => before[name] !== after[name],
  );
  const translations = Object.keys({ ...before.translations, ...after.translations })
    .map((locale) => [locale, after.translations[locale] ?? NONE] as const)
    .filter(([locale, { approved, prohibited }]) => {
      const earlier = before.translations[locale] ?? NONE;
      return approved !== earlier.approved || differs(prohibited, earlier.prohibited);
    });
  return {
    ...Object.fromEntries(names.map((name) => [name, after[name]])),
    ...(translations.length > 0 && { translations: Object.fromEntries(translations) }),
  };
}

/** Only what was changed in the form, so that saving never takes back someone else's edit of another field. */
export function readChange(opened: GlossaryTerm, locales: readonly string[], field: ReadField): TermChange {
  const readTranslation = (locale: string): TermTranslation => ({
    approved: field(`approved.${locale}`).trim() || null,
    prohibited: field(`prohibited.${locale}`)
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  });
  return changeBetween(opened, {
    term: field('term').trim(),
    definition: field('definition').replaceAll('\r\n', '\n').trim(),
    doNotTranslate: field('doNotTranslate') !== '',
    caseSensitive: field('caseSensitive') !== '',
    translations: {
      ...opened.translations,
      ...Object.fromEntries(locales.map((locale) => [locale, readTranslation(locale)])),
    },
  });
}
