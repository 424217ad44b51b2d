export interface FoldedText {
  text: string;
  /** Where each unit came from, and then the original's length. Undefined if none has moved. */
  origins: number[] | undefined;
}

const ASCII = /^\p{ASCII}*$/u;
/** What may not fold to one unit. */
const SPECIAL = /[\p{M}\p{Cf}ßẞİ\u0640]/u;
/** A character with its accents, its Hangul vowels and finals, or its half-width voicing mark. */
const CLUSTER = /[^][\p{M}\u1160-\u11FF\uFF9E\uFF9F]{0,8}/gu;
/** Soft hyphens, direction marks, stress marks, and the optional vowels of Hebrew and Arabic. */
const UNSPOKEN =
  /[\u00AD\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF\u0640]|\u200D|[\u0301\u0307\u0591-\u05BD\u05BF\u05C1\u05C2\u064B-\u0652\uFE0F]/g;
/** Others, such as ™ and ², would turn into letters and join the word before them. */
const HAS_PLAIN_FORM = /^[\p{L}\uFF01-\uFF65]/u;
const ALIKE = new Map(
  ['ıi', 'ёе', 'ςσ', 'άα', 'έε', 'ήη', 'ίι', 'όο', 'ύυ', 'ώω', 'أا', 'إا', 'آا', 'ßss']
    .concat(["‘'", "’'", "ʼ'", '‐-', '‑-', '־-'])
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);
const HAS_ALIKE = new RegExp(`[${[...ALIKE.keys()].join('')}]`, 'g');
const MAX_REMEMBERED = 20_000;
const foldedClusters = new Map<string, string>();
let last = { original: '', folded: fold('') };

/** One spelling for what a reader takes to be the same letters, in lower case. */
export function foldText(original: string): FoldedText {
  // A check searches one text for several things in turn.
  if (original !== last.original) last = { original, folded: fold(original) };
  return last.folded;
}

function fold(original: string): FoldedText {
  if (ASCII.test(original)) return { text: original.toLowerCase(), origins: undefined };
  if (!SPECIAL.test(original) && original.normalize('NFKC') === original)
    return { text: unify(original.toLowerCase()), origins: undefined };

  let text = '';
  let at = 0;
  const origins: number[] = [];
  for (const cluster of original.match(CLUSTER) ?? []) {
    const folded = foldedClusters.get(cluster) ?? foldCluster(cluster);
    text += folded;
    while (origins.length < text.length) origins.push(at);
    at += cluster.length;
  }
  origins.push(at);
  return { text, origins };
}

function foldCluster(cluster: string): string {
  const plain = cluster.normalize(HAS_PLAIN_FORM.test(cluster) ? 'NFKC' : 'NFC');
  const folded = unify(plain.toLowerCase().replaceAll(UNSPOKEN, ''));
  if (foldedClusters.size < MAX_REMEMBERED) foldedClusters.set(cluster, folded);
  return folded;
}

function unify(text: string): string {
  return text.replaceAll(HAS_ALIKE, (letter) => ALIKE.get(letter) ?? letter);
}
