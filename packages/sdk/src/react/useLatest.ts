'use client';

import { type RefObject, useInsertionEffect, useRef } from 'react';

/** Lets an effect read a value without depending on it. React 18 has no `useEffectEvent`. */
export function useLatest<T>(value: T): RefObject<T> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
