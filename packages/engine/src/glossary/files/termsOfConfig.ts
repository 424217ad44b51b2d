import type { Config } from '../../config/configSchema.ts';
import type { GlossaryTerm } from '../types.ts';

/** A name under `doNotTranslate` counts only in its own case, so that "Apple" leaves "apple" alone. */
export function termsOfConfig({
  glossary: { terms = [], doNotTranslate = [] } = {},
}: Config): GlossaryTerm[] {
  const names: typeof terms = doNotTranslate.map((term) => ({
    term,
    doNotTranslate: true,
    caseSensitive: true,
    translations: {},
  }));
  return [...names, ...terms].map((entry) => ({
    definition: '',
    doNotTranslate: false,
    caseSensitive: false,
    ...entry,
    translations: Object.fromEntries(
      Object.entries(entry.translations ?? {}).map(([locale, translation]) => [
        locale,
        {
          approved: null,
          prohibited: [],
          ...(typeof translation === 'string' ? { approved: translation } : translation),
        },
      ]),
    ),
  }));
}
