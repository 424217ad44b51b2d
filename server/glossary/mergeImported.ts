import { type GlossaryTerm, MAX_PROHIBITED, type TermTranslation } from '@localens/engine/glossary';

function mergeTranslation(
  first: TermTranslation | undefined,
  second: TermTranslation | undefined,
): TermTranslation {
  const fallback = second?.approved && !first?.prohibited.includes(second.approved) ? second.approved : null;
  const approved = first?.approved ?? fallback;
  const prohibited = new Set([...(first?.prohibited ?? []), ...(second?.prohibited ?? [])]);
  return {
    approved,
    prohibited: [...prohibited].filter((text) => text !== approved).slice(0, MAX_PROHIBITED),
  };
}

/** Where both have a value, the first wins. What only one has is kept, so an empty cell erases nothing. */
export function mergeImported(first: GlossaryTerm, second: GlossaryTerm): GlossaryTerm {
  const locales = Object.keys({ ...first.translations, ...second.translations });
  return {
    term: first.term,
    definition: first.definition || second.definition,
    doNotTranslate: first.doNotTranslate || second.doNotTranslate,
    caseSensitive: first.caseSensitive || second.caseSensitive,
    translations: Object.fromEntries(
      locales.map((locale) => [
        locale,
        mergeTranslation(first.translations[locale], second.translations[locale]),
      ]),
    ),
  };
}
