import { PLURAL_CATEGORIES } from '../../locales/pluralCategories.ts';
import { escapeRegExp } from '../../text/escapeRegExp.ts';
import type { Runtime } from '../Library.ts';
import { legacyFormsOf } from './legacyForms.ts';
import type { Settings } from './readSettings.ts';

const LEGACY_FORMS = ['plural', '0', '1', '2', '3', '4', '5'];

/** Every suffix that a count can select. */
export function pluralSuffixes({ pluralSeparator: separator, hasLegacyPlurals }: Settings): string[] {
  const ordinals = PLURAL_CATEGORIES.map((category) => `ordinal${separator}${category}`);
  return (hasLegacyPlurals ? LEGACY_FORMS : [...PLURAL_CATEGORIES, ...ordinals]).map(
    (form) => separator + form,
  );
}

export function pluralKeys({ pluralSeparator: separator, hasLegacyPlurals }: Settings): Runtime['plurals'] {
  const mark = escapeRegExp(separator);
  const forms = (hasLegacyPlurals ? LEGACY_FORMS : PLURAL_CATEGORIES).join('|');
  const suffix = new RegExp(`${mark}(ordinal${mark})?(${forms})$`);
  return {
    parse(path) {
      const match = suffix.exec(path);
      if (!match) return undefined;
      return {
        base: path.slice(0, match.index),
        type: match[1] ? 'ordinal' : 'cardinal',
        category: match[2] ?? '',
      };
    },
    spell: ({ base, type, category }) =>
      [base, type === 'ordinal' && type, category].filter(Boolean).join(separator),
    formsOf: hasLegacyPlurals ? legacyFormsOf : undefined,
  };
}
