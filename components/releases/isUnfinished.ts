import type { Release } from './types.ts';

export const BUILDING_POLL_MS = 400;

export function isUnfinished(release: Release | undefined): boolean {
  return release?.status === 'queued' || release?.status === 'building';
}
