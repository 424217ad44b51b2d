import { findLineStarts } from '../text/positions.ts';
import { emptyFacts, type FileFacts } from './facts.ts';
import { findKeyAttributes } from './findKeyAttributes.ts';
import { unreadableFacts } from './unreadableFacts.ts';

const LITERAL_KEY = /\bt\(\s*['"`]|\{\{\s*t\s+['"]|i18nKey|paraglide\/messages/;

/** For templates without a parser here. Noticing that they translate keeps their keys from being called orphans. */
export function scanOpaqueTemplate(path: string, text: string): FileFacts {
  const calls = text.includes('data-i18n') ? findKeyAttributes(text) : [];
  if (!calls || LITERAL_KEY.test(text))
    return unreadableFacts(path, text, 'this kind of file is not supported');
  return { ...emptyFacts(path, calls.length > 0 ? findLineStarts(text) : [0]), calls };
}
