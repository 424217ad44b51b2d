import { roundDown } from '#components/health/percent.ts';
import type { Tone } from '#components/ui/tone.ts';

const NEARLY_COMPLETE = 80;

export interface Coverage {
  total: number;
  translated: number;
}

export function coveragePercent({ total, translated }: Coverage): number {
  return translated >= total ? 100 : roundDown((translated / total) * 100);
}

export function coverageTone(percent: number): Tone {
  if (percent === 100) return 'good';
  return percent >= NEARLY_COMPLETE ? 'accent' : 'bad';
}
