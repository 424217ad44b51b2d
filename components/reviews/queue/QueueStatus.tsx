import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { KeyHint, Keys } from '#components/keyboard/Keys.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { QUEUE_KEYS } from './shortcuts.ts';
import type { Decisions } from './useDecisions.ts';

const EXPLAINED_KEYS = ['next', 'previous', 'select', 'edit'] as const;

/** What was done last, and what could not be. */
export function QueueStatus({ decisions: { last, canUndo, undo } }: { decisions: Decisions }): ReactNode {
  const t = useTranslations('reviews');
  const refusals = Map.groupBy(last?.refused ?? [], ({ reason }) => reason);
  return (
    <div className="sticky bottom-0 grid grid-cols-1 gap-1.5 border-t bg-canvas px-4 py-1.5 text-sm sm:px-5">
      <ErrorNotice error={last?.error} />
      {Array.from(refusals, ([reason, { length }]) => (
        <Notice key={reason} tone="warn">
          {t(`refused.${reason}`, { count: length })}
        </Notice>
      ))}
      <div className="flex min-h-8 items-center gap-1">
        <output>
          {last && last.done.length > 0 && t(`done.${last.action}`, { count: last.done.length })}
        </output>
        {canUndo && (
          <Button variant="ghost" size="small" onClick={undo}>
            <Undo2 />
            {t('actions.undo')}
            <KeyHint binding={QUEUE_KEYS.undo[0]} />
          </Button>
        )}
        <p className="ml-auto flex gap-4 text-xs text-muted max-lg:hidden pointer-coarse:hidden">
          {EXPLAINED_KEYS.map((name) => (
            <span key={name} className="flex items-center gap-1.5">
              <Keys binding={QUEUE_KEYS[name][0]} />
              {t(`keys.${name}`)}
            </span>
          ))}
        </p>
      </div>
    </div>
  );
}
