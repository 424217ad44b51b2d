import { emptyFacts, type FileFacts } from './facts.ts';
import { unreadableFacts } from './unreadableFacts.ts';

const LITERAL_KEY = /\bt\(\s*['"`]|\{\{\s*t\s+['"]|data-i18n|i18nKey|paraglide\/messages/;

/** For templates without a parser here. Noticing that they translate keeps their keys from being called orphans. */
export function scanOpaqueTemplate(path: string, text: string): FileFacts {
  return LITERAL_KEY.test(text)
    ? unreadableFacts(path, text, 'this kind of file is not supported')
    : emptyFacts(path, [0]);
}
