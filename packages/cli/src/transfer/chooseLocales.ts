import { normalizeLocale } from '@localens/engine/strings';
import { CliError } from '../CliError.ts';
import { shortList } from '../terminal/wording.ts';

/** Those of the known locales that `--locales` names, in any spelling. `holder` is who knows them. */
export function chooseLocales(
  known: readonly string[],
  wanted: readonly string[] | undefined,
  holder: string,
): string[] {
  if (!wanted) return [...known];
  const spellings = new Set(known.map(normalizeLocale));
  const unknown = wanted.filter((code) => !spellings.has(normalizeLocale(code)));
  if (unknown.length > 0) {
    throw new CliError(
      'unknown_locale',
      `There is no ${unknown.join(' or ')} in ${holder}.`,
      `Give --locales some of ${shortList(known, 60)}.`,
    );
  }
  const chosen = new Set(wanted.map(normalizeLocale));
  return known.filter((code) => chosen.has(normalizeLocale(code)));
}
