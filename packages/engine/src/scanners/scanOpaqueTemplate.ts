import { emptyFacts, type FileFacts } from './facts.ts';
import { mayUseKeys, unreadableFacts } from './unreadableFacts.ts';

/** For templates without a parser here. Noticing that they translate keeps their keys from being called orphans. */
export function scanOpaqueTemplate(path: string, text: string): FileFacts {
  return mayUseKeys(text)
    ? unreadableFacts(path, text, 'this kind of file is not supported')
    : emptyFacts(path, [0]);
}
