export const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

/** In UTC, as `2030-01-31`. */
export function dayOf(time: number | Date): string {
  return new Date(time).toISOString().slice(0, 10);
}
