import { intlTagOf } from '../locales/localeNames.ts';

const MAX_KEPT = 1000;
const segmenters = new Map<string, Intl.Segmenter>();

/** Kept, because making one costs more than cutting a short text. */
export function segmenterOf(locale: string, granularity: 'word' | 'sentence'): Intl.Segmenter {
  const tag = intlTagOf(locale) ?? 'en';
  const id = `${granularity} ${tag}`;
  const segmenter = segmenters.get(id) ?? new Intl.Segmenter(tag, { granularity });
  if (segmenters.size < MAX_KEPT) segmenters.set(id, segmenter);
  return segmenter;
}
