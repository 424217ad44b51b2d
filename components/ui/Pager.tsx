import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { Button } from './Button.tsx';

interface PagerProps {
  /** Counts from 1. */
  page: number;
  /** The furthest page that is known to exist. */
  lastPage: number;
  /** Whether more pages may follow `lastPage`, as in a list that is read by cursor. */
  openEnded?: boolean;
  summary: string;
  onPage: (page: number) => void;
}

/** The foot of a card. Turning the page brings the top of that card into view. */
export function Pager({ page, lastPage, openEnded = false, summary, onPage }: PagerProps): ReactNode {
  const t = useTranslations('pager');
  if (openEnded && lastPage === 1) return null;
  const steps = [
    { label: t('first'), Icon: ChevronsLeft, target: 1 },
    { label: t('previous'), Icon: ChevronLeft, target: Math.max(1, page - 1) },
    { label: t('next'), Icon: ChevronRight, target: Math.min(lastPage, page + 1) },
    ...(openEnded ? [] : [{ label: t('last'), Icon: ChevronsRight, target: lastPage }]),
  ];

  function turn(event: MouseEvent, target: number): void {
    if (target === page) return;
    onPage(target);
    event.currentTarget.closest('nav')?.parentElement?.scrollIntoView();
  }

  return (
    <nav
      aria-label={t('label')}
      className="flex min-h-13 items-center justify-between gap-3 border-t px-4 sm:px-5"
    >
      <output className="text-sm text-muted tabular-nums">{summary}</output>
      {lastPage > 1 && (
        <div className="flex gap-1">
          {steps.map(({ label, Icon, target }) => (
            <Button
              key={label}
              size="icon"
              aria-label={label}
              aria-disabled={target === page}
              onClick={(event) => turn(event, target)}
            >
              <Icon />
            </Button>
          ))}
        </div>
      )}
    </nav>
  );
}
