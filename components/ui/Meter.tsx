import type { ReactNode } from 'react';
import { FILL_COLORS, type Tone } from './tone.ts';

/** Decoration: always put the number beside it. */
export function Meter({ percent, tone }: { percent: number; tone: Tone }): ReactNode {
  return (
    <div aria-hidden className="h-1 overflow-hidden rounded-full bg-line">
      <div className="h-full rounded-full" style={{ width: `${percent}%`, background: FILL_COLORS[tone] }} />
    </div>
  );
}
