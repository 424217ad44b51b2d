import type { ReactNode } from 'react';
import { capsOf, isMac } from './bindings.ts';

export function Keys({ binding }: { binding: string }): ReactNode {
  return (
    <span className="inline-flex gap-1">
      {capsOf(binding, isMac()).map((cap) => (
        <kbd
          key={cap}
          className="grid h-5 min-w-5 place-items-center rounded border border-line-strong bg-subtle px-1 font-sans text-xs text-muted"
        >
          {cap}
        </kbd>
      ))}
    </span>
  );
}

/** Beside a button's label, where there is room and a keyboard. */
export function KeyHint({ binding }: { binding: string }): ReactNode {
  return (
    <kbd aria-hidden className="font-sans text-xs font-normal max-lg:hidden pointer-coarse:hidden">
      {capsOf(binding, isMac()).join(isMac() ? '' : ' ')}
    </kbd>
  );
}
