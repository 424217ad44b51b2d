import type { ReactNode } from 'react';

export function KeyLabel({ name, source }: { name: string; source: string }): ReactNode {
  return (
    <span className="grid min-w-0 grid-cols-1">
      <span dir="auto" className="truncate text-sm">
        {source}
      </span>
      <code className="truncate text-xs text-muted">{name}</code>
    </span>
  );
}
