import type { GlossaryTerm } from '@localens/engine/glossary';
import { normalizeLocale } from '@localens/engine/strings';
import { AppError } from '../errors.ts';
import { matchLanguage } from '../store/findLanguage.ts';
import type { Language } from '../store/rows.ts';

/** Replaces the languages that are given, under the project's spelling of their codes, and drops the empty ones. */
export function mergeTranslations(
  stored: GlossaryTerm['translations'],
  given: GlossaryTerm['translations'] | undefined,
  languages: readonly Language[],
): GlossaryTerm['translations'] {
  const merged = new Map(Object.entries(stored).map((entry) => [normalizeLocale(entry[0]), entry]));
  for (const [code, { approved, prohibited }] of Object.entries(given ?? {})) {
    if (approved !== null && prohibited.includes(approved))
      throw new AppError(
        'invalid_input',
        `"${approved}" is both approved and prohibited in ${code}. Choose one.`,
      );
    if (approved === null && prohibited.length === 0) merged.delete(normalizeLocale(code));
    else
      merged.set(normalizeLocale(code), [
        matchLanguage(languages, code)?.code ?? code,
        { approved, prohibited: [...new Set(prohibited)] },
      ]);
  }
  return Object.fromEntries(merged.values());
}
