import { hash } from 'node:crypto';
import { gettextKey } from '../../formats/po/gettextKey.ts';

/** How catalogs name a message without an id: PO files by its text, JSON files by a hash, URL-safe from Lingui 6. */
export function messageIds(message: string, context = ''): [text: string, ...hashes: string[]] {
  const id = hash('sha256', `${message}\u001F${context}`, 'base64').slice(0, 6);
  return [gettextKey(message, context), ...new Set([id, id.replaceAll('+', '-').replaceAll('/', '_')])];
}
