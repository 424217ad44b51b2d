'use client';

import { useSyncExternalStore } from 'react';

let visitorZone: string | undefined;

/** UTC on the server and during hydration, so that dates match, and the visitor's zone from then on. */
export function useVisitorTimeZone(): string {
  return useSyncExternalStore(
    neverChanges,
    () => (visitorZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone),
    () => 'UTC',
  );
}

function neverChanges(): () => void {
  return () => {};
}
