import type { CSSProperties, ReactNode } from 'react';

const PATHS = {
  globe: 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13c-3.5 3.5-3.5 9.5 0 13c3.5-3.5 3.5-9.5 0-13M1.5 8h13',
  check: 'M3.5 8.5l3 3l6-7',
  chevron: 'M4.5 6.5l3.5 3.5l3.5-3.5',
};

export function Icon({ name, style }: { name: keyof typeof PATHS; style?: CSSProperties }): ReactNode {
  return (
    <svg aria-hidden width={16} height={16} viewBox="0 0 16 16" fill="none" style={style}>
      <path
        d={PATHS[name]}
        stroke="currentColor"
        strokeWidth={1.4}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
