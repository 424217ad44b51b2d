import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { SOFT_TONES } from './tone.ts';

const ICONS = { accent: Info, good: CircleCheck, warn: CircleAlert, bad: CircleAlert };

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={clsx('flex gap-2 rounded-lg px-3 py-2.5 text-left text-sm', SOFT_TONES[tone])}
    >
      <Icon className="mt-0.5" />
      <p className="min-w-0 wrap-anywhere">{children}</p>
    </div>
  );
}
