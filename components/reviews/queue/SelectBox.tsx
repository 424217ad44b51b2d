import { Checkbox } from 'radix-ui';
import type { ReactNode } from 'react';
import { Checkmark } from '#components/ui/Checkmark.tsx';

interface SelectBoxProps {
  label: string;
  checked: boolean | 'indeterminate';
  onToggle: () => void;
}

/** A button and not an input, so that the queue's keys still work while it has the focus. */
export function SelectBox({ label, checked, onToggle }: SelectBoxProps): ReactNode {
  return (
    <Checkbox.Root
      aria-label={label}
      checked={checked}
      className="-ml-1 grid size-6 shrink-0 place-items-center rounded-sm"
      onCheckedChange={onToggle}
    >
      <Checkmark isChecked={checked} />
    </Checkbox.Root>
  );
}
