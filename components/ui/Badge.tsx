import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { SOFT_TONES, type Tone } from './tone.ts';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-5 max-w-full shrink-0 overflow-hidden items-center gap-1 rounded-md px-1.5 text-xs font-medium whitespace-nowrap [&>svg]:size-3',
        SOFT_TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
