const SECOND_MS = 1000;
const MINUTE_MS = 60 * SECOND_MS;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const TICKS = 5;

export interface TimeAxis {
  domain: [number, number];
  ticks: number[];
  /** The finest unit that labels need so that no two read alike. */
  unit: 'second' | 'minute' | 'day' | 'month';
}

/** Spans `times`, of which there is at least one. A lone one gets an hour around it. */
export function timeAxis(times: number[]): TimeAxis {
  const first = Math.min(...times);
  const last = Math.max(...times);
  const leastSpan = first === last ? HOUR_MS : (TICKS - 1) * SECOND_MS;
  const padding = Math.max(0, leastSpan - (last - first)) / 2;
  const start = first - padding;
  const span = last + padding - start;
  const step = span / (TICKS - 1);

  let unit: TimeAxis['unit'] = 'second';
  if (step >= MINUTE_MS) unit = 'minute';
  if (step >= DAY_MS) unit = 'day';
  if (step >= 90 * DAY_MS) unit = 'month';
  return {
    domain: [start, start + span],
    ticks: Array.from({ length: TICKS }, (_, tick) => start + tick * step),
    unit,
  };
}

/** For points that stand for whole days: every tick is on one of them, and the last is on the latest. */
export function dayAxis(times: number[]): TimeAxis {
  const first = Math.min(...times);
  const last = Math.max(...times);
  const days = Math.round((last - first) / DAY_MS);
  if (days === 0) return { domain: [last - DAY_MS, last + DAY_MS], ticks: [last], unit: 'day' };

  const step = Math.max(1, Math.floor(days / (TICKS - 1)));
  const ticks = Array.from({ length: Math.floor(days / step) + 1 }, (_, tick) => last - tick * step * DAY_MS);
  return { domain: [first, last], ticks: ticks.toReversed(), unit: step >= 90 ? 'month' : 'day' };
}

/** Noon in the reader's zone, which shows as that same date wherever they are. */
export function noonOf({ day }: { day: string }): number {
  return Date.parse(`${day}T12:00`);
}
