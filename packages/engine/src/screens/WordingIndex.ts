import { fitWording } from './fitWording.ts';
import { foldCase, weightOf } from './foldText.ts';
import type { Wording } from './listWordings.ts';

const ANCHOR_LENGTH = 8;
const LEAST_WEIGHT = 2;
/** A mark that a page puts beside a message, such as a colon, an arrow or the star of a required field. */
const DECORATION = /^[ :*+·•|›»‹«←→↗✓-]{1,4}|[ :*·•|›»‹«←→↗✓]{1,4}$/g;

export interface Reading<Owner> {
  owners: Owner[];
  /** The text could as well be something else, such as a user's own words. */
  isDoubtful: boolean;
}

interface Pattern<Owner> extends Wording {
  weight: number;
  owners: Owner[];
}

/** Finds whose wording a text is, in a time that depends on the text and hardly on the number of wordings. */
export class WordingIndex<Owner> {
  private readonly plain = new Map<string, { spelling: string; owner: Owner }[]>();
  private readonly patterns = new Map<string, Pattern<Owner>>();
  /** Each pattern is under one short run of its characters, which a text that fits it must contain. */
  private readonly anchored = new Map<string, Pattern<Owner>[]>();
  private readonly anchorLengths = new Set<number>();

  add({ literals, gaps }: Wording, owner: Owner): void {
    const folded = literals.map(foldCase);
    if (gaps.length === 0) {
      append(this.plain, folded.join(''), { spelling: literals.join(''), owner });
      return;
    }
    const identity = JSON.stringify([folded, gaps]);
    const known = this.patterns.get(identity);
    if (known) {
      known.owners.push(owner);
      return;
    }
    const pattern = { literals: folded, gaps, weight: weightOf(folded.join('')), owners: [owner] };
    if (pattern.weight < LEAST_WEIGHT) return;
    const anchor = this.rarestAnchor(folded);
    this.patterns.set(identity, pattern);
    this.anchorLengths.add(anchor.length);
    append(this.anchored, anchor, pattern);
  }

  /** For a text that `tidyText` gave. */
  read(text: string): Reading<Owner> | undefined {
    if (weightOf(text) < LEAST_WEIGHT) return undefined;
    return this.readPlain(text) ?? this.readPlain(text.replaceAll(DECORATION, '')) ?? this.readFilled(text);
  }

  private readPlain(text: string): Reading<Owner> | undefined {
    const alike = this.plain.get(foldCase(text));
    if (!alike) return undefined;
    const same = alike.filter(({ spelling }) => spelling === text);
    const isCapitals = text === text.toUpperCase();
    const fitting = same.length === 0 || isCapitals ? alike : same;
    return { owners: fitting.map(({ owner }) => owner), isDoubtful: same.length === 0 && !isCapitals };
  }

  /** The patterns that account for most of the text. */
  private readFilled(text: string): Reading<Owner> | undefined {
    const folded = foldCase(text);
    const anchors = new Set<string>();
    for (const length of this.anchorLengths) {
      for (let at = 0; at + length <= folded.length; at++) {
        const anchor = folded.slice(at, at + length);
        if (this.anchored.has(anchor)) anchors.add(anchor);
      }
    }
    let best: (Reading<Owner> & { length: number }) | undefined;
    for (const pattern of [...anchors].flatMap((anchor) => this.anchored.get(anchor) ?? [])) {
      const fit = fitWording(pattern, folded);
      if (!fit) continue;
      const { length } = pattern.literals.join('');
      if (best && length < best.length) continue;
      const rivals = best?.length === length ? best.owners : [];
      best = { owners: [...rivals, ...pattern.owners], isDoubtful: fit === 'likely', length };
    }
    return best;
  }

  private rarestAnchor(literals: readonly string[]): string {
    const longest = literals.reduce((most, literal) => Math.max(most, literal.length), 0);
    const length = Math.min(ANCHOR_LENGTH, longest);
    let rarest = { anchor: '', uses: Infinity };
    for (const literal of literals) {
      for (let at = 0; at + length <= literal.length; at++) {
        const anchor = literal.slice(at, at + length);
        const uses = this.anchored.get(anchor)?.length ?? 0;
        if (uses === 0) return anchor;
        if (uses < rarest.uses) rarest = { anchor, uses };
      }
    }
    return rarest.anchor;
  }
}

function append<Value>(lists: Map<string, Value[]>, name: string, value: Value): void {
  const list = lists.get(name);
  if (list) list.push(value);
  else lists.set(name, [value]);
}
