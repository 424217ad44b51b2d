'use client';

import { type LocalePaths, useLocalens, useLocalePath as usePaths } from '../react/hooks.ts';

/** `localePath` for the targets of links, and `navigate` to switch language with Next.js's router. */
export function useLocalePath(): LocalePaths {
  return { ...usePaths(), navigate: useLocalens().setLocale };
}
