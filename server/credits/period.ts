import { z } from 'zod';
import { DAY_MILLISECONDS } from '../days.ts';
import { organizationRef } from '../fields.ts';

export const periodInput = organizationRef.extend({
  days: z.coerce.number<number>().int().min(1).max(366).default(30).describe('UTC days, today included.'),
});
export type PeriodInput = z.infer<typeof periodInput>;

export function startOfPeriod(days: number): Date {
  return new Date((Math.floor(Date.now() / DAY_MILLISECONDS) - days + 1) * DAY_MILLISECONDS);
}
