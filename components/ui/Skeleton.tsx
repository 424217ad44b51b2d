'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

function Loading({ className, children }: { className: string; children: ReactNode }): ReactNode {
  const t = useTranslations('common');
  return (
    <output aria-busy className={clsx('motion-safe:animate-pulse', className)}>
      <span className="sr-only">{t('loading')}</span>
      {children}
    </output>
  );
}

export function RowsSkeleton({ rows = 3 }: { rows?: number }): ReactNode {
  return (
    <Loading className="grid gap-6 p-5">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="flex items-center gap-4">
          <div className="size-7 rounded-full bg-line" />
          <div className="h-3 w-2/5 rounded bg-line" />
          <div className="ml-auto h-3 w-1/6 rounded bg-line" />
        </div>
      ))}
    </Loading>
  );
}

export function PanelsSkeleton(): ReactNode {
  return (
    <Loading className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      {Array.from({ length: 4 }, (_, panel) => (
        <div key={panel} className="grid h-28 content-between rounded-xl border bg-surface p-5">
          <div className="h-3 w-1/2 rounded bg-line" />
          <div className="h-7 w-1/3 rounded bg-line" />
        </div>
      ))}
      <div className="col-span-full h-80 rounded-xl border bg-surface" />
    </Loading>
  );
}

export function PageSkeleton(): ReactNode {
  return (
    <div className="grid gap-6">
      <div className="h-9 w-48 rounded-md bg-line motion-safe:animate-pulse" />
      <PanelsSkeleton />
    </div>
  );
}
