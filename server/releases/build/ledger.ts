import type { Database } from '#db/client.ts';
import { loadBlobs } from '../../cdn/loadBlobs.ts';
import type { Release } from '../rows.ts';

/** A language's own text for a key, and how many people had approved it. */
export type OwnText = { text: string; approvals: number };
/** By key id. */
export type Ledger = Map<number, OwnText>;

export function serializeLedger(ledger: Ledger): string {
  return JSON.stringify(Array.from(ledger, ([keyId, { text, approvals }]) => [keyId, approvals, text]));
}

/** Undefined for a language that the release does not have. */
export async function loadLedger(
  db: Database,
  release: Release | null | undefined,
  code: string,
): Promise<Ledger | undefined> {
  const hash = release?.files?.languages[code]?.ledger;
  const blob = release && hash && (await loadBlobs(db, release.projectId, 'ledger', [hash])).get(hash);
  if (!blob) return undefined;
  const entries = JSON.parse(blob.plain.toString()) as [number, number, string][];
  return new Map(entries.map(([keyId, approvals, text]) => [keyId, { text, approvals }]));
}
