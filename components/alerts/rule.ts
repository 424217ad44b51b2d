import type { Outputs } from '#components/api/trpc.ts';

export type Rule = Outputs['alerts']['list'][number];
export type Channel = Rule['channels'][number];
export type Condition = Rule['conditions'][number];

const REPORT_CONDITIONS: Condition[] = ['report_failed', 'score_below', 'score_dropped'];
export const CONDITIONS: Condition[] = [...REPORT_CONDITIONS, 'messages_held', 'job_failed', 'terms_waiting'];

export function watchesReports(conditions: Condition[]): boolean {
  return conditions.some((condition) => REPORT_CONDITIONS.includes(condition));
}

export function toggled<Item>(items: Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((it) => it !== item) : [...items, item];
}
