import { describeLanguage, entryFor } from '../languages/describeLanguage.ts';
import { CUES_BY_LOCALE } from './findAddress.ts';

/** Whether `register` can tell formal from informal address in this locale. */
export function knowsAddress(locale: string): boolean {
  return entryFor(CUES_BY_LOCALE, describeLanguage(locale)) !== undefined;
}
