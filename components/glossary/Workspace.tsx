import { clsx } from 'clsx';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { QueryView } from '#components/api/QueryView.tsx';
import type { Outputs } from '#components/api/trpc.ts';
import { DeeplSync } from '#components/connections/DeeplSync.tsx';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { Card } from '#components/ui/Card.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { TermDetail } from './detail/TermDetail.tsx';
import { EditTerm } from './form/EditTerm.tsx';
import { useGlossary } from './GlossaryScope.ts';
import { BulkBar } from './list/BulkBar.tsx';
import { TermList } from './list/TermList.tsx';
import { useSelection } from './list/useSelection.ts';
import { NoTerms } from './NoTerms.tsx';
import { GLOSSARY_KEYS } from './shortcuts.ts';
import { StatusBar } from './StatusBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import type { Term, TermStatus } from './types.ts';
import { useGlossaryFilters } from './useGlossaryFilters.ts';
import { useReview } from './useReview.ts';
import { useTerms } from './useTerms.ts';
import { WriteQueue } from './WriteQueue.ts';

interface WorkspaceProps {
  status: TermStatus;
  counts: Outputs['glossary']['counts'];
}

/** The list and the open term. A narrow screen shows one of them. */
export function Workspace({ status, counts }: WorkspaceProps): ReactNode {
  const { mayDecide } = useGlossary();
  const { update } = useGlossaryFilters();
  const [queue] = useState(() => new WriteQueue());
  const terms = useTerms(status, queue);
  const review = useReview(terms, queue);
  const selection = useSelection(terms, status);
  const { list, rows } = terms;
  const listbox = useRef<HTMLDivElement>(null);
  const [openId, setOpenId] = useState<number>();
  const [showsDetail, setShowsDetail] = useState(false);
  const [edited, setEdited] = useState<Term>();
  const index = Math.max(
    0,
    rows.findIndex(({ id }) => id === openId),
  );
  const term = rows[index];
  const isOpen = showsDetail && term !== undefined;
  const mayEdit = mayDecide || status === 'candidate';

  const move = (step: 1 | -1): void => setOpenId((rows[index + step] ?? term)?.id);
  const moveOn = (): void => setOpenId((rows[index + 1] ?? rows[index - 1])?.id);
  function decide(subject: Term, to: TermStatus): void {
    moveOn();
    review.decide([subject], subject.status, to);
  }
  function leave(): void {
    // On a narrow screen, the list has to come back before it can take the focus.
    flushSync(() => setShowsDetail(false));
    listbox.current?.focus();
  }
  const undo = (): void => setOpenId(review.undo() ?? openId);

  useKeyMap(GLOSSARY_KEYS, {
    next: () => move(1),
    previous: () => move(-1),
    edit: () => mayEdit && setEdited(term),
    select: () => mayDecide && term && selection.toggle(term.id),
    leave: () => (selection.terms.length > 0 ? selection.clear() : leave()),
    undo,
  });

  return (
    <div className="flex flex-col gap-3 lg:h-[calc(100dvh-8rem)] lg:min-h-120">
      <div className={clsx(isOpen && 'max-lg:hidden')}>
        <Toolbar
          status={status}
          counts={counts}
          onSearchDone={() => listbox.current?.focus()}
          onImported={(to) => void update({ status: to }).then(review.reload)}
          onAdded={(added) => {
            setOpenId(added.id);
            // Among many, it would be on a page that is not loaded.
            const isHidden = added.status === status ? list.hasNextPage : counts[added.status] > rows.length;
            void update({
              status: added.status,
              q: isHidden ? added.term : null,
              only: null,
              analysis: null,
            }).then(review.reload);
          }}
        />
      </div>
      <Card className="flex min-h-0 flex-1 flex-col overflow-clip">
        <QueryView
          query={list}
          skeleton={
            <div className="flex-1">
              <RowsSkeleton rows={8} />
            </div>
          }
        >
          {() =>
            !term && !list.hasNextPage ? (
              <NoTerms status={status} counts={counts} />
            ) : (
              <div className="flex min-h-0 flex-1">
                <div
                  className={clsx(
                    'flex w-full shrink-0 flex-col max-lg:h-[60dvh] lg:w-[clamp(22rem,30%,28rem)] lg:border-r',
                    isOpen && 'max-lg:hidden',
                  )}
                >
                  {mayDecide && (
                    <BulkBar status={status} total={counts[status]} selection={selection} review={review} />
                  )}
                  <TermList
                    terms={terms}
                    index={index}
                    listbox={listbox}
                    selection={mayDecide ? selection : undefined}
                    onOpen={(id) => {
                      setOpenId(id);
                      setShowsDetail(true);
                      scrollTo({ top: 0 });
                    }}
                  />
                </div>
                {term && (
                  <div className={clsx('flex min-w-0 flex-1', !isOpen && 'max-lg:hidden')}>
                    <TermDetail
                      term={term}
                      hasKeys={selection.terms.length === 0}
                      onDecide={(to) => decide(term, to)}
                      onChange={mayEdit ? (change) => review.edit(term, change) : undefined}
                      onEdit={() => setEdited(term)}
                      onDelete={() => review.remove([term]).then(moveOn)}
                      onLeave={leave}
                    />
                  </div>
                )}
              </div>
            )
          }
        </QueryView>
        <StatusBar review={review} counts={counts} onUndo={undo} />
      </Card>
      <DeeplSync />
      {edited && (
        <EditTerm
          term={edited}
          onSave={review.save}
          onApprove={(saved) => decide(saved, 'approved')}
          onClose={() => {
            setEdited(undefined);
            requestAnimationFrame(() => listbox.current?.focus());
          }}
        />
      )}
    </div>
  );
}
