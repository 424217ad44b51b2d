import { digestOf } from './digestOf.ts';
import type { StoredText } from './types.ts';

/** Which side holds the newer work. */
export type Newer = 'neither' | 'files' | 'server' | 'both';

/**
 * Decides for `push` and `pull` alike. It needs no state beside the server's history, so it works in a fresh clone.
 * `base` is the digest that the local text had when it last agreed with the server, if it has changed since.
 */
export function reconcile(
  local: string,
  base: string | undefined,
  stored: Omit<StoredText, 'state' | 'isOutdated'> | undefined,
): Newer {
  if (!stored) return 'files';
  if (stored.text === local) return 'neither';
  const hasSeenStored = stored.text !== null && isBaseOf(base, stored.text);

  // Going back to an earlier text looks the same as discarding a pull, so it undoes only what was pushed.
  const afterGoingBack = hasSeenStored && stored.isPushed ? 'files' : 'server';
  if (stored.earlier.includes(digestOf(local))) return afterGoingBack;
  // To take accents apart (NFD), as some tools do on saving, is no edit.
  const composed = local.normalize();
  if (stored.text === composed) return 'neither';
  if (composed !== local && stored.earlier.includes(digestOf(composed))) return afterGoingBack;
  if (stored.text === null) return 'files';
  return (base === undefined ? stored.isInFiles : hasSeenStored) ? 'files' : 'both';
}

/** Whether the files had this text of the server's, be it with its accents decomposed. */
export function isBaseOf(base: string | undefined, text: string): boolean {
  return base !== undefined && (base === digestOf(text) || base === digestOf(text.normalize('NFD')));
}
