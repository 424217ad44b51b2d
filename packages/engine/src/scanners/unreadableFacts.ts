import { findLineStarts } from '../text/positions.ts';
import { emptyFacts, type FileFacts } from './facts.ts';

const SIGNS_OF_KEYS = /\bt(?:\.\w+)?\(|\{\{\s*t\s|Translations?\(|i18nKey|data-i18n|<Trans\b/;

export function unreadableFacts(path: string, text: string, reason: string, offset = 0): FileFacts {
  return {
    ...emptyFacts(path, findLineStarts(text)),
    failure: { reason, offset, mayUseKeys: SIGNS_OF_KEYS.test(text) },
  };
}
