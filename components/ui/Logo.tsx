import type { ReactNode } from 'react';

/** A speech bubble with a lens in it. `app/icon.svg` is the same drawing. */
export function Logo({ className }: { className: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className={className}>
      <path className="fill-accent-fill" d="M2 16a14 14 0 1 1 14 14H4a2 2 0 0 1-2-2z" />
      <circle className="fill-none stroke-white" cx="16" cy="16" r="7.5" strokeWidth="3" />
      <circle className="fill-white" cx="18" cy="14" r="2" />
    </svg>
  );
}
