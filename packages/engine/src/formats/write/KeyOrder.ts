import { PLURAL_CATEGORIES } from '../../locales/pluralCategories.ts';
import type { KeyPath } from '../Format.ts';

type Comparison = (a: string, b: string) => number;

const byCodeUnit: Comparison = (a, b) => Number(a > b) - Number(a < b);
const COMPARISONS: Comparison[] = [
  byCodeUnit,
  (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase()),
  new Intl.Collator('en').compare,
  new Intl.Collator('en', { numeric: true }).compare,
];
/** Fewer neighbours are often in order by chance. */
const SORTED_PAIRS = 4;
const PLURAL_SUFFIX = new RegExp(`(?<=[_.-])(?:${PLURAL_CATEGORIES.join('|')})$`);

/** Where a new name goes: beside one of its siblings, or else at the end. */
export interface Placement {
  name: string;
  beside?: { sibling: number; side: 'before' | 'after' };
}

/** Knows where a person would put a new key: in a sorted file by its name, else where the model has it. */
export class KeyOrder {
  /** By dotted name, so that a flat file can follow a nested model. */
  private readonly ranks = new Map<string, number>();
  private readonly groupRanks = new Map<string, number>();
  private readonly sorting: Comparison | undefined;
  private readonly subjectOf: (name: string) => string;

  /** `groups` are the names in each group of the file. `subjectOf` gives the key that a name is metadata of. */
  constructor(
    model: readonly KeyPath[],
    groups: readonly string[][],
    subjectOf = (name: string): string => name,
  ) {
    this.subjectOf = subjectOf;
    for (const [rank, path] of model.entries()) {
      let name = path.join('.');
      if (!this.ranks.has(name)) this.ranks.set(name, rank);
      while (name.includes('.')) {
        name = name.slice(0, name.lastIndexOf('.'));
        if (this.groupRanks.has(name)) break;
        this.groupRanks.set(name, rank);
      }
    }
    const pairs = groups.flatMap((names) => {
      const keys = [...new Set(names.filter((name) => !isHeading(name)).map(subjectOf))];
      return keys.slice(1).map((name, index) => [keys[index] ?? '', name] as const);
    });
    if (pairs.length >= SORTED_PAIRS)
      this.sorting = COMPARISONS.find((compare) => pairs.every(([a, b]) => compare(a, b) <= 0));
  }

  /** The new names, in the order in which those that share a place are written. */
  place(parents: KeyPath, siblings: readonly string[], names: readonly string[]): Placement[] {
    const prefix = parents.map((name) => `${name}.`).join('');
    const describe = (name: string, index: number): Ranked => {
      const subject = this.subjectOf(name);
      return { name, index, subject, rank: this.sorting ? 0 : this.rankOf(prefix + subject) };
    };
    const compare = (a: Ranked, b: Ranked): number =>
      this.sorting?.(a.subject, b.subject) ?? (a.rank === b.rank ? 0 : a.rank - b.rank);
    const known = siblings
      .map(describe)
      .filter(({ name, rank }) => rank !== Infinity && !isHeading(name))
      .toSorted(compare);

    let passed = 0;
    return names
      .map(describe)
      .toSorted(compare)
      .map((added): Placement => {
        const { name } = added;
        for (let next = known[passed]; next && compare(next, added) <= 0; next = known[passed]) passed++;
        const neighbour = added.rank === Infinity ? undefined : (known[passed - 1] ?? known[0]);
        if (!neighbour) return { name };
        return { name, beside: { sibling: neighbour.index, side: passed > 0 ? 'after' : 'before' } };
      });
  }

  /** A plural form that the model's language lacks stands before the next one that it has. */
  private rankOf(name: string): number {
    const own = this.ranks.get(name) ?? this.groupRanks.get(name);
    const category = own === undefined ? PLURAL_SUFFIX.exec(name)?.[0] : undefined;
    if (!category) return own ?? Infinity;
    const later = PLURAL_CATEGORIES.slice(PLURAL_CATEGORIES.indexOf(category));
    for (const [distance, next] of later.entries()) {
      const rank = this.ranks.get(name.slice(0, -category.length) + next);
      if (rank !== undefined) return rank - distance / 10;
    }
    return Infinity;
  }
}

interface Ranked {
  name: string;
  index: number;
  subject: string;
  rank: number;
}

function isHeading(name: string): boolean {
  return name === '$schema' || name.startsWith('@@');
}
