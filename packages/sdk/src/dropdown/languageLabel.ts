import type { LanguageOption } from '../core/types.ts';

export function languageLabel({ code, name, nativeName }: LanguageOption): string {
  return nativeName || name || code.toUpperCase();
}
