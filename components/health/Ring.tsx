import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { FILL_COLORS, type Tone } from '#components/ui/tone.ts';

const SIZES = {
  small: { box: 'size-9 text-xs', stroke: 8 },
  medium: { box: 'size-12 text-[1rem]', stroke: 8 },
  large: { box: 'size-18 text-2xl', stroke: 7 },
};

export type RingSize = keyof typeof SIZES;

interface RingProps {
  percent: number;
  tone: Tone;
  size: RingSize;
  children: ReactNode;
}

export function Ring({ percent, tone, size, children }: RingProps): ReactNode {
  const { box, stroke } = SIZES[size];
  return (
    <div
      className={clsx(
        'relative grid shrink-0 place-items-center font-semibold tracking-tight tabular-nums',
        box,
      )}
    >
      <svg
        aria-hidden
        viewBox="0 0 100 100"
        fill="none"
        strokeWidth={stroke}
        className="absolute inset-0 -rotate-90"
      >
        <circle cx="50" cy="50" r="46" className="stroke-line" />
        <circle
          cx="50"
          cy="50"
          r="46"
          pathLength={100}
          strokeDasharray={`${percent} 100`}
          stroke={FILL_COLORS[tone]}
        />
      </svg>
      {children}
    </div>
  );
}
