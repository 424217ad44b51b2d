import type { ReactNode } from 'react';

/** Names a part of a pane. Its children stand at the other end of the line. */
export function PaneHeading({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-6 flex-wrap items-center gap-2">
      <h3 className="grow basis-28 text-xs font-medium text-muted">{title}</h3>
      {children}
    </div>
  );
}
