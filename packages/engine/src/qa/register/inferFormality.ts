import { languageOf } from '../../locales/localeNames.ts';
import { describeLanguage, entryFor } from '../languages/describeLanguage.ts';
import type { Formality } from './Cue.ts';
import { CUES_BY_LOCALE, findAddress } from './findAddress.ts';

const MIN_TEXTS = 8;
const CLEAR_MAJORITY = 0.75;

/** The register of a clear majority of those of a locale's texts that address the reader. */
export function inferFormality(
  texts: Iterable<{ text: string; source: string | undefined }>,
  locale: string,
  sourceLocale: string,
): Formality | undefined {
  const language = describeLanguage(locale);
  if (!entryFor(CUES_BY_LOCALE, language)) return undefined;
  const isFromEnglish = languageOf(sourceLocale) === 'en';
  const counts = { formal: 0, informal: 0 };
  for (const { text, source } of texts) {
    if (text === source) continue;
    for (const formality of ['formal', 'informal'] as const)
      if (findAddress(text, formality, language, isFromEnglish ? source : undefined).length > 0)
        counts[formality]++;
  }
  const leader = counts.formal > counts.informal ? 'formal' : 'informal';
  const isClear = counts[leader] >= Math.max(MIN_TEXTS, (counts.formal + counts.informal) * CLEAR_MAJORITY);
  return isClear ? leader : undefined;
}
