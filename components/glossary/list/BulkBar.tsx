import { useFormatter, useTranslations } from 'next-intl';
import { Checkbox } from 'radix-ui';
import { type ReactNode, useId, useState } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Checkmark } from '#components/ui/Checkmark.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { isKeptByGuess } from '../changes.ts';
import { DecisionButtons } from '../DecisionButtons.tsx';
import type { TermHandle, TermStatus } from '../types.ts';
import type { Review } from '../useReview.ts';
import type { Selection } from './useSelection.ts';

interface BulkBarProps {
  status: TermStatus;
  total: number;
  selection: Selection;
  review: Review;
}

export function BulkBar({ status, total, selection, review }: BulkBarProps): ReactNode {
  const t = useTranslations('glossary');
  const format = useFormatter();
  const id = useId();
  const [isAsking, setAsking] = useState(false);
  const { terms } = selection;
  const guesses = terms.filter(isKeptByGuess);
  const isChecked = terms.length > 0 && (terms.length >= total || 'indeterminate');

  function decide(subjects: readonly TermHandle[], to: TermStatus): void {
    review.decide(subjects, status, to);
    selection.clear();
    setAsking(false);
  }

  return (
    <div className="flex min-h-12 flex-wrap items-center gap-x-1.5 gap-y-1 border-b py-1.5 pr-2 text-sm">
      <div className="mr-auto flex items-center">
        <Checkbox.Root
          id={id}
          aria-label={t('bulk.selectAll')}
          checked={isChecked}
          className="px-3 py-2 -outline-offset-4"
          onCheckedChange={() => (terms.length > 0 ? selection.clear() : selection.selectAll())}
        >
          <Checkmark isChecked={isChecked} />
        </Checkbox.Root>
        <label htmlFor={id} className="text-muted tabular-nums">
          {terms.length > 0 ? t('bulk.selected', { count: terms.length }) : t('bulk.total', { count: total })}
        </label>
      </div>
      {terms.length > 0 && (
        <div className="flex flex-wrap gap-1.5 pl-3">
          <DecisionButtons
            status={status}
            hasKeys
            onDecide={(to) => (to === 'approved' && guesses.length > 0 ? setAsking(true) : decide(terms, to))}
          />
          {status === 'rejected' && (
            <ConfirmDialog
              action={t('actions.delete')}
              title={t('delete.title', { count: terms.length, term: terms[0]?.term ?? '' })}
              consequence={t('delete.consequence')}
              onConfirm={() => review.remove(terms).then(selection.clear)}
            />
          )}
        </div>
      )}
      <div className="basis-full pl-2 empty:hidden">
        <ErrorNotice error={selection.error} />
      </div>
      <Dialog
        open={isAsking}
        onOpenChange={setAsking}
        title={t('bulk.guesses.title', { count: guesses.length })}
        description={t('bulk.guesses.description')}
      >
        <p className="mb-5 rounded-lg border bg-canvas px-3 py-2.5 text-sm font-medium wrap-anywhere">
          {format.list(guesses.map(({ term }) => term))}
        </p>
        <DialogActions>
          {guesses.length < terms.length && (
            <Button
              onClick={() =>
                decide(
                  terms.filter((term) => !isKeptByGuess(term)),
                  'approved',
                )
              }
            >
              {t('bulk.guesses.others')}
            </Button>
          )}
          <Button variant="primary" onClick={() => decide(terms, 'approved')}>
            {t('bulk.guesses.all')}
          </Button>
        </DialogActions>
      </Dialog>
    </div>
  );
}
