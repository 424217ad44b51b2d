import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const SHAPES = { person: 'size-7 rounded-full text-xs', group: 'size-5 rounded-md text-[0.6875rem]' };

/** The name's initial, on a colour that the name decides. */
export function Avatar({ name, kind }: { name: string; kind: keyof typeof SHAPES }): ReactNode {
  const letters = Array.from(name.trim());
  const hue = letters.reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 360, 0);
  return (
    <span
      aria-hidden
      // Drawn by CSS, so that it stays out of copied text and of a menu's type-ahead.
      data-initial={letters[0]}
      className={clsx(
        'grid shrink-0 place-items-center font-semibold text-white uppercase before:content-[attr(data-initial)]',
        SHAPES[kind],
      )}
      style={{ background: `oklch(0.52 0.11 ${hue})` }}
    />
  );
}
