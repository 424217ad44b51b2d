import { WILDCARD } from '../linking/values.ts';

interface Pattern<T> {
  parts: string[];
  items: T[];
}

const SEPARATOR = /[.:]/g;

/** Finds the wildcard patterns that match an address without trying them all. */
export class PatternIndex<T> {
  private readonly patterns = new Map<string, Pattern<T>>();
  /** By last segment where that is fixed, else by the fixed segments at the start. */
  private readonly byEnd = new Map<string, Pattern<T>[]>();
  private readonly byStart = new Map<string, Pattern<T>[]>();

  get isEmpty(): boolean {
    return this.patterns.size === 0;
  }

  add(text: string, item: T): void {
    const known = this.patterns.get(text);
    if (known) {
      known.items.push(item);
      return;
    }
    const pattern = { parts: text.split(WILDCARD), items: [item] };
    this.patterns.set(text, pattern);
    const end = text.slice(lastSegmentStart(text));
    const head = text.slice(0, text.indexOf(WILDCARD));
    const [buckets, id] = end.includes(WILDCARD)
      ? [this.byStart, head.slice(0, lastSegmentStart(head))]
      : [this.byEnd, end];
    const bucket = buckets.get(id);
    if (bucket) bucket.push(pattern);
    else buckets.set(id, [pattern]);
  }

  match(address: string): T[] {
    if (this.isEmpty) return [];
    const starts = [
      '',
      ...Array.from(address.matchAll(SEPARATOR), ({ index }) => address.slice(0, index + 1)),
    ];
    return [
      this.byEnd.get(address.slice(lastSegmentStart(address))),
      ...starts.map((start) => this.byStart.get(start)),
    ]
      .flatMap((bucket) => bucket ?? [])
      .flatMap(({ parts, items }) => (matches(parts, address) ? items : []));
  }
}

function lastSegmentStart(address: string): number {
  return Math.max(address.lastIndexOf('.'), address.lastIndexOf(':')) + 1;
}

/** Takes each fixed part at its first chance, which needs no backtracking. */
function matches(parts: readonly string[], address: string): boolean {
  const head = parts[0] ?? '';
  const tail = parts.at(-1) ?? '';
  if (!address.startsWith(head) || !address.endsWith(tail)) return false;
  let at = head.length;
  for (const part of parts.slice(1, -1)) {
    const found = address.indexOf(part, at);
    if (found === -1) return false;
    at = found + part.length;
  }
  return at <= address.length - tail.length;
}
