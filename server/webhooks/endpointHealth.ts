export const HEALTHY = { failures: 0, failingSince: null, throttledUntil: null };
