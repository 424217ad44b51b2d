import { clsx } from 'clsx';
import { Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';

/** How a checkbox looks. What it belongs to says its state. */
export function Checkmark({ isChecked }: { isChecked: boolean | 'indeterminate' }): ReactNode {
  const Icon = isChecked === 'indeterminate' ? Minus : Check;
  return (
    <span
      className={clsx(
        'grid size-4 place-items-center rounded-sm border',
        isChecked ? 'border-accent-fill bg-accent-fill text-white' : 'border-muted/60 bg-surface',
      )}
    >
      {isChecked && <Icon className="size-3 stroke-3" />}
    </span>
  );
}
