import { LoaderCircle, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useErrorMessage } from '#components/api/useErrorMessage.ts';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { GLOSSARY_KEYS } from './shortcuts.ts';
import type { Review } from './useReview.ts';
import { ViolationsLink } from './ViolationsLink.tsx';

interface StatusBarProps {
  review: Review;
  counts: { approved: number; isRechecking: boolean };
  onUndo: () => void;
}

/** What was done last, and what the glossary has found. */
export function StatusBar({ review: { last, refusal }, counts, onUndo }: StatusBarProps): ReactNode {
  const t = useTranslations('glossary');
  const messageFor = useErrorMessage();
  return (
    <div className="sticky bottom-0 flex min-h-11 flex-wrap items-center gap-x-3 gap-y-1 border-t bg-canvas px-3 py-1.5 text-sm">
      {refusal && (
        <div className="basis-full">
          <Notice tone="bad">
            {t('refused', { term: refusal.term })} {messageFor(refusal.error)}
          </Notice>
        </div>
      )}
      <div className="mr-auto flex min-w-0 items-center gap-1">
        <output className="truncate">
          {last?.kind === 'edit' && t('done.edit', { term: last.after.term })}
          {last?.kind === 'decision' &&
            t(`done.${last.to}`, { count: last.terms.length, term: last.terms[0]?.term ?? '' })}
        </output>
        {last && (
          <Button variant="ghost" size="small" onClick={onUndo}>
            <Undo2 />
            {t('undo')}
            <KeyHint binding={GLOSSARY_KEYS.undo[0]} />
          </Button>
        )}
      </div>
      {counts.isRechecking ? (
        <output className="flex items-center gap-1.5 text-muted">
          <LoaderCircle className="animate-spin" />
          {t('rechecking')}
        </output>
      ) : (
        <ViolationsLink hasApproved={counts.approved > 0} />
      )}
    </div>
  );
}
