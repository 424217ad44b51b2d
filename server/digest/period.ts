import { dayOf, HOUR_MILLISECONDS } from '../days.ts';

export const WEEK = 7 * 24 * HOUR_MILLISECONDS;
const A_MONDAY = Date.UTC(1970, 0, 5);
const SENT_AFTER = 6 * HOUR_MILLISECONDS;

/** From `start` up to, and without, `end`. */
export interface Period {
  start: Date;
  end: Date;
}

export function sevenDaysBefore(end: Date): Period {
  return { start: new Date(end.getTime() - WEEK), end };
}

/** From the date of its Monday. */
export function periodOfWeek(week: string): Period {
  return sevenDaysBefore(new Date(Date.parse(week) + WEEK));
}

/** The newest week whose digest is due. Weeks are in UTC, and fall due on the next Monday at six. */
export function dueWeek(now: Date): { week: string; dueAt: Date } {
  const end = A_MONDAY + Math.floor((now.getTime() - SENT_AFTER - A_MONDAY) / WEEK) * WEEK;
  return { week: dayOf(end - WEEK), dueAt: new Date(end + SENT_AFTER) };
}
