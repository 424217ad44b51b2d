import type { Note } from '@localens/engine';
import { normalizeLocale } from '@localens/engine/strings';
import { localeField } from '@localens/engine/strings/protocol';
import type { AppStrings } from '@localens/engine/strings/read';
import { spellLocale } from '@localens/engine/strings/write';
import { shortList } from '../terminal/wording.ts';

/** By each of the server's codes, the spelling of the files. A language that the config leaves out is not pulled. */
export function matchLocales(
  codes: readonly string[],
  { locales, config, opened }: AppStrings,
): { locales: Map<string, string>; notes: Note[] } {
  const known = new Set(locales.map(normalizeLocale));
  const isWanted = (code: string): boolean =>
    known.has(normalizeLocale(code)) || (!config.targetLanguages && localeField.safeParse(code).success);
  const others = codes.filter((code) => !isWanted(code));
  const reason = config.targetLanguages
    ? '"targetLanguages" does not list them'
    : 'they are no language codes';
  return {
    locales: new Map(
      codes.filter(isWanted).map((code) => [code, spellLocale(code, locales, opened.localeSet.pattern)]),
    ),
    notes:
      others.length > 0
        ? [{ level: 'notice', message: `Not pulled, as ${reason}: ${shortList(others, 10)}.` }]
        : [],
  };
}
