import type { ReactNode } from 'react';
import { scoreDomain } from './percent.ts';

/** Plain SVG, so that a page of projects does not load the chart library. Needs one score or more. */
export function Sparkline({ scores, label }: { scores: number[]; label: string }): ReactNode {
  const [low, high] = scoreDomain(scores);
  // A single score is no trend yet, so it gets a dotted level and no area.
  const isSingle = scores.length === 1;
  const drawn = isSingle ? [...scores, ...scores] : scores;
  const line = drawn
    .map((score, index) => `${(index / (drawn.length - 1)) * 100},${((high - score) / (high - low)) * 100}`)
    .join(' ');

  return (
    <svg
      role="img"
      aria-label={label}
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      className="h-10 w-full overflow-visible"
    >
      {!isSingle && (
        <polygon points={`0,100 ${line} 100,100`} className="fill-accent-fill/20 mask-b-from-0%" />
      )}
      <polyline
        points={line}
        vectorEffect="non-scaling-stroke"
        strokeWidth="1.5"
        strokeLinejoin="round"
        strokeDasharray={isSingle ? '2 4' : undefined}
        className="fill-none stroke-accent-fill"
      />
    </svg>
  );
}
