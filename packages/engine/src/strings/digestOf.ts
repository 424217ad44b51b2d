import { hash } from 'node:crypto';

/** Tells the versions of one text apart. It is stored and sent, so it must never change. */
export function digestOf(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, 11);
}
