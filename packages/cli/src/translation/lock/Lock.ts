import { digestOf } from '@localens/engine/strings/protocol';

/** Who wrote a translation. Whatever `run` did not write counts as a person's. */
export const AUTHORS = ['person', 'machine', 'pseudo'] as const;
export type Author = (typeof AUTHORS)[number];

export const DIGEST_LENGTH = 5;

/** One version of a translation: the digests of its text and of the source that it was made from. */
export interface Stamp {
  source: string;
  text: string;
  author: Author;
}

export function shortDigest(text: string): string {
  return digestOf(text).slice(0, DIGEST_LENGTH);
}

/**
 * What is known of each translation. It may hold several stamps for one, after a merge or while a file is being
 * written, and the text in the file tells which of them applies.
 */
export class Lock {
  /** By key, then by locale. */
  readonly stamps = new Map<string, Map<string, Stamp[]>>();

  add(key: string, locale: string, stamp: Stamp): void {
    this.set(key, locale, [...(this.stamps.get(key)?.get(locale) ?? []), stamp]);
  }

  set(key: string, locale: string, stamps: Stamp[]): void {
    const byLocale = this.stamps.get(key) ?? new Map<string, Stamp[]>();
    this.stamps.set(key, byLocale.set(locale, stamps));
  }

  /** The stamp of a text as it is in the file now. It is outdated if its `source` is not the current one. */
  identify(key: string, locale: string, now: Omit<Stamp, 'author'>): Stamp {
    const known = this.stamps.get(key)?.get(locale) ?? [];
    const isCurrent = ({ source }: Stamp): boolean => source === now.source;
    const same = known.filter(({ text }) => text === now.text);
    const found = same.find(isCurrent) ?? same[0];
    if (found) return found;
    // Where people translate, a text that changed with its source was updated for it. A correction of machine
    // text may well be older than the source's change.
    const corrected = known.some(isCurrent) ? undefined : known.find(({ author }) => author !== 'person');
    return { source: corrected?.source ?? now.source, text: now.text, author: 'person' };
  }
}
