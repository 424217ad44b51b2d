export const HOUR_MILLISECONDS = 60 * 60 * 1000;
export const DAY_MILLISECONDS = 24 * HOUR_MILLISECONDS;

/** In UTC, as `2030-01-31`. */
export function dayOf(time: number | Date): string {
  return new Date(time).toISOString().slice(0, 10);
}
