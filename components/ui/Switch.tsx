import { Switch as RadixSwitch } from 'radix-ui';
import type { ReactNode } from 'react';

export function Switch(props: RadixSwitch.SwitchProps): ReactNode {
  return (
    <RadixSwitch.Root
      className="h-6 w-10 shrink-0 rounded-full bg-muted/60 p-0.5 aria-checked:bg-accent-fill"
      {...props}
    >
      <RadixSwitch.Thumb className="block size-5 rounded-full bg-white shadow-card transition-transform data-[state=checked]:translate-x-4" />
    </RadixSwitch.Root>
  );
}
