import type { Passage } from '../collectPassages.ts';
import type { Target } from './collectTargets.ts';

export interface TextIndex {
  /** A passage's translation in lower case and without umlauts. */
  foldedOf(passage: Passage): string;
  /** The first passages, up to a limit, whose translation has all these stems, even inside longer words. */
  find(stems: readonly string[]): Passage[];
}

const MAX_FOUND = 150;

/** Lower case without the dot that "İ" would leave behind. */
export const fold = (text: string): string => text.replaceAll('İ', 'i').toLowerCase();

/** "Satz" and "Sätze" are one word. */
export const withoutUmlauts = (text: string): string =>
  text.replaceAll('ä', 'a').replaceAll('ö', 'o').replaceAll('ü', 'u');

/** Searches one long string, which takes far less time and memory than indexing every word of every locale. */
export function createTextIndex({ texts }: Target): TextIndex {
  const passages = [...texts.keys()];
  const folded = new Map([...texts].map(([passage, text]) => [passage, withoutUmlauts(fold(text))]));
  const whole = [...folded.values()].join('\n');
  let offset = 0;
  const ends = [...folded.values()].map((text) => (offset += text.length + 1));
  const foldedOf = (passage: Passage): string => folded.get(passage) ?? '';

  function find(stems: readonly string[]): Passage[] {
    const longest = stems.reduce((best, stem) => (stem.length > best.length ? stem : best));
    const found: Passage[] = [];
    let index = 0;
    for (let at = whole.indexOf(longest); at >= 0 && found.length < MAX_FOUND;) {
      while ((ends[index] ?? Infinity) <= at) index++;
      const passage = passages[index];
      if (!passage) break;
      if (stems.every((stem) => foldedOf(passage).includes(stem))) found.push(passage);
      at = whole.indexOf(longest, ends[index]);
    }
    return found;
  }

  return { foldedOf, find };
}
