import { roundDown } from '#components/health/percent.ts';

/** To a tenth of a percent, rounded down, so that only what is flawless shows 100%. */
export function roundShare(share: number | null | undefined): number | null {
  return typeof share === 'number' ? roundDown(share * 100) / 100 : null;
}
