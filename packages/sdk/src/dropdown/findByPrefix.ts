import type { LanguageOption } from '../core/types.ts';

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The next language whose native name, name or code starts with what was typed. */
export function findByPrefix(
  languages: readonly LanguageOption[],
  typed: string,
  focusedIndex: number,
): LanguageOption | undefined {
  // One letter, even repeated, steps through its matches. A longer prefix may stay where it is.
  const isOneLetter = /^(.)\1*$/u.test(typed);
  const prefix = fold(isOneLetter ? typed.charAt(0) : typed);
  const start = Math.max(0, focusedIndex + (isOneLetter ? 1 : 0));
  const candidates = [...languages.slice(start), ...languages.slice(0, start)];
  const starts = (text = ''): boolean => fold(text).startsWith(prefix);
  return (
    candidates.find(({ nativeName }) => starts(nativeName)) ??
    candidates.find(({ name, code }) => starts(name) || starts(code))
  );
}
