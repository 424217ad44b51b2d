import type { Note } from '@localens/engine';
import { normalizeLocale } from '@localens/engine/strings';
import { localeField } from '@localens/engine/strings/protocol';
import type { AppStrings } from '@localens/engine/strings/read';
import { shortList } from '../terminal/wording.ts';

/** By each of the server's codes, the spelling of the files. A language that the config leaves out is not pulled. */
export function matchLocales(
  codes: readonly string[],
  { locales, config }: Pick<AppStrings, 'locales' | 'config'>,
): { locales: Map<string, string>; notes: Note[] } {
  const spellings = new Map(locales.map((code) => [normalizeLocale(code), code]));
  const isWanted = (code: string): boolean =>
    spellings.has(normalizeLocale(code)) || (!config.targetLanguages && localeField.safeParse(code).success);
  const others = codes.filter((code) => !isWanted(code));
  const reason = config.targetLanguages
    ? '"targetLanguages" does not list them'
    : 'they are no language codes';
  return {
    locales: new Map(
      codes
        .filter(isWanted)
        .map((code) => [code, spellings.get(normalizeLocale(code)) ?? spellLike(code, locales)]),
    ),
    notes:
      others.length > 0
        ? [{ level: 'notice', message: `Not pulled, as ${reason}: ${shortList(others, 10)}.` }]
        : [],
  };
}

/** Beside `pt_BR`, a new `es-MX` is `es_MX`. */
function spellLike(code: string, models: readonly string[]): string {
  const regional = models.filter((model) => /[-_]/.test(model));
  if (regional.length === 0) return code;
  const separator = ['_', '-'].find((mark) => regional.every((model) => model.includes(mark)));
  const spelled = separator ? code.replaceAll(/[-_]/g, separator) : code;
  return regional.every((model) => model === model.toLowerCase()) ? spelled.toLowerCase() : spelled;
}
