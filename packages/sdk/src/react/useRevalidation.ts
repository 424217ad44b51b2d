'use client';

import { useEffect, useReducer } from 'react';
import type { I18nCore } from '../core/types.ts';

const SHORTEST_PERIOD_MS = 1000;
/** A longer delay overflows, and the timer fires at once. */
const LONGEST_PERIOD_MS = 2 ** 31 - 1;

/**
 * Asks for a new release when the visitor comes back, and once per TTL while the page is visible.
 * Returns a number that grows whenever the core may hold something new.
 */
export function useRevalidation(core: I18nCore | undefined): number {
  const [round, nextRound] = useReducer((previous: number) => previous + 1, 0);

  useEffect(() => {
    if (!core) return undefined;
    const page = typeof document === 'undefined' ? undefined : document;
    let isChecking = false;

    async function check(): Promise<void> {
      // Coming back to a tab fires two events.
      if (isChecking || page?.visibilityState === 'hidden') return;
      isChecking = true;
      await core?.getManifest({ forceRefresh: true }).catch(() => {});
      isChecking = false;
      nextRound();
    }

    const period = Math.min(Math.max(core.config.manifestCacheTtlMs, SHORTEST_PERIOD_MS), LONGEST_PERIOD_MS);
    const timer = setInterval(check, period);
    const events = [
      [page, 'visibilitychange'],
      [page?.defaultView, 'focus'],
      [page?.defaultView, 'online'],
    ] as const;
    for (const [target, name] of events) target?.addEventListener(name, check);
    const stops = [core.onManifestUpdate(nextRound), core.onMessagesUpdate(() => nextRound())];
    return () => {
      for (const stop of stops) stop();
      clearInterval(timer);
      for (const [target, name] of events) target?.removeEventListener(name, check);
    };
  }, [core]);

  return round;
}
