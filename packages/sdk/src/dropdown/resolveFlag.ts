import type { LanguageOption } from '../core/types.ts';
import type { ResolvedFlag } from './types.ts';

const REGIONAL_INDICATOR_OFFSET = 0x1f1e6 - 'A'.charCodeAt(0);

export function resolveFlag({ code, flagUrl, countryCode }: LanguageOption): ResolvedFlag {
  if (flagUrl) return { type: 'url', url: flagUrl };
  const country = (countryCode ?? /[-_]([a-z]{2})$/i.exec(code)?.[1] ?? '').toUpperCase();
  if (!/^[A-Z]{2}$/.test(country)) return { type: 'globe' };
  const indicators = [0, 1].map((index) => country.charCodeAt(index) + REGIONAL_INDICATOR_OFFSET);
  return { type: 'emoji', emoji: String.fromCodePoint(...indicators) };
}
