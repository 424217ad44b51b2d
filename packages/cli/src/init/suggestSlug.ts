import { basename } from 'node:path';

const MAX_SLUG_LENGTH = 48;

export function isSlug(text: string): boolean {
  return /^[a-z0-9]([a-z0-9_-]*[a-z0-9])?$/.test(text) && text.length <= MAX_SLUG_LENGTH;
}

/** A project name for the server, made from the name of its folder. */
export function suggestSlug(root: string): string {
  const slug = basename(root)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/^-|-$/g, '');
  return slug || 'app';
}
