import { localeOfLabel } from '@localens/engine/exchange';
import { AppError } from '../../errors.ts';

/** Projects also use codes that no standard knows. */
const CODE = /^[a-z]{2,3}(?:[-_@][A-Za-z\d]{1,12}){0,4}$/;

/** The locale that a name or a code stands for, spelled as the project spells it. */
export function readLanguage(label: string, known: readonly string[]): string {
  const name = label.trim();
  const locale = localeOfLabel(name, known) ?? (CODE.test(name) ? name : undefined);
  if (locale === undefined) {
    throw new AppError(
      'invalid_input',
      `"${name}" is not a language that Localens knows by name. Give its code, such as de or pt-BR.`,
    );
  }
  if (known.includes(locale)) return locale;
  // "German" means de-DE in a project that has no other German.
  const [only, ...others] = known.filter((code) => code.split(/[-_]/)[0] === locale);
  return only !== undefined && others.length === 0 ? only : locale;
}
