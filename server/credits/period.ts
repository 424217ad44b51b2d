import { z } from 'zod';
import { organizationRef } from '../fields.ts';

export const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

export const periodInput = organizationRef.extend({
  days: z.coerce.number<number>().int().min(1).max(366).default(30).describe('UTC days, today included.'),
});
export type PeriodInput = z.infer<typeof periodInput>;

export function startOfPeriod(days: number): Date {
  return new Date((Math.floor(Date.now() / DAY_MILLISECONDS) - days + 1) * DAY_MILLISECONDS);
}
