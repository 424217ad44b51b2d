import { createHash } from 'node:crypto';
import type { Connection } from '../connections/findConnection.ts';

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

export function accountDigestOf({ settings, apiKey }: Connection<'deepl'>): string {
  return digestOf([settings.url, apiKey]);
}
