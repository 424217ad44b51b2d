import type { Finding } from '@localens/engine/report';
import type { ScanFinding } from '@localens/engine/scan';

/** A finding's message, with the key that `scan` suggests. */
export function fullMessage({ message, suggestedKey, keyExists }: Finding & Partial<ScanFinding>): string {
  if (suggestedKey === undefined) return message;
  return `${message} ${keyExists ? 'Use the existing key' : 'Suggested key:'} "${suggestedKey}".`;
}
