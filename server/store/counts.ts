import { scoreOf } from '@localens/engine/qa';
import type { Translation } from './rows.ts';

/**
 * Running totals by name. Beside those of `Counter`, there are `rule:<id>`, and `by:<credit>:<counter>` for one
 * author's share. A total of zero is left out.
 */
export type Counts = Record<string, number>;

export type Counter =
  | 'total'
  | 'translated'
  | 'draft'
  | 'reviewed'
  | 'approved'
  | 'outdated'
  /** The sum over the translations. */
  | 'score'
  | 'clean'
  | 'error'
  | 'warning'
  | 'info'
  | 'delivered'
  | 'edited';

/** Adds a translation to the totals, or with a sign of -1 takes it out. */
export function countTranslation(counts: Counts, row: Translation, sign: 1 | -1): void {
  const add = (name: string, amount = 1): void => {
    counts[name] = (counts[name] ?? 0) + sign * amount;
  };
  const addFor = (credit: string | null, name: Counter, amount = 1): void => {
    add(name, amount);
    add(`by:${credit}:${name}`, amount);
  };

  add('total');
  if (row.text === null) return;
  add(row.state);
  if (row.outdatedFrom !== null) add('outdated');
  addFor(row.credit, 'translated');
  addFor(row.credit, 'score', scoreOf(row.findings ?? []));
  if (!row.findings) addFor(row.credit, 'clean');
  for (const { rule, severity } of row.findings ?? []) {
    addFor(row.credit, severity);
    add(`rule:${rule}`);
  }
  addFor(row.deliveredBy, 'delivered');
  if (row.isEdited) addFor(row.deliveredBy, 'edited');
}

export function sumCounts(all: Iterable<Counts | undefined>): Counts {
  const sum: Counts = {};
  for (const counts of all) {
    for (const [name, amount] of Object.entries(counts ?? {})) sum[name] = (sum[name] ?? 0) + amount;
  }
  return Object.fromEntries(Object.entries(sum).filter(([, amount]) => amount !== 0));
}
