import type { Connection } from '../connections/findConnection.ts';
import { hashJson } from '../hashJson.ts';

export function accountDigestOf({ settings, apiKey }: Connection<'deepl'>): string {
  return hashJson([settings.url, apiKey]);
}
