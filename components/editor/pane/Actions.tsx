import { Check, CheckCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { useAccount } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { useEditor } from '../EditorScope.ts';
import { SHORTCUTS } from '../shortcuts.ts';
import type { ReviewAction, Row } from '../types.ts';
import { useShortcuts } from '../useShortcuts.ts';
import type { Editing } from './useEditing.ts';

interface ActionsProps {
  row: Row;
  editing: Editing;
  /** A shortcut goes on to the next key. */
  onDone: () => void;
  /** A button stays, and gives the focus back to the text. */
  onStay: () => void;
}

export function Actions({ row, editing, onDone, onStay }: ActionsProps): ReactNode {
  const t = useTranslations('editor');
  const { may } = useEditor();
  const { user } = useAccount();
  const { isDirty, isEditable, submit } = editing;
  const canReview = may.review && (isDirty ? editing.text !== '' : row.text !== null);
  // The reviews so far were of another text, or of another source.
  const isFresh = isDirty || row.outdatedFrom !== null;
  const state = isFresh ? 'draft' : row.state;

  function act(action?: ReviewAction): void {
    submit({ action });
    if (matchMedia('(pointer: fine)').matches) onStay();
  }
  useShortcuts({
    review: () => canReview && submit({ action: 'review', onDone }),
    approve: () => canReview && submit({ action: 'approve', onDone }),
    confirm: () => row.outdatedFrom !== null && submit({ action: 'confirm', onDone }),
  });

  return (
    <div className="flex flex-wrap items-center gap-2">
      {isEditable && (
        <>
          <Button variant="primary" size="small" busy={editing.isBusy} onClick={() => submit({ onDone })}>
            {t('saveAndNext')}
            <KeyHint binding={SHORTCUTS.saveAndNext[0]} />
          </Button>
          <Button size="small" disabled={!isDirty} onClick={() => act()}>
            {t('save')}
          </Button>
        </>
      )}
      {isDirty && (
        <Button
          variant="ghost"
          size="small"
          onClick={() => {
            editing.discard();
            onStay();
          }}
        >
          {t('discard')}
        </Button>
      )}
      {canReview && (
        <div className="ml-auto flex flex-wrap gap-2">
          {state === 'draft' ? (
            <Button size="small" onClick={() => act('review')}>
              <Check className="text-accent" />
              {t('bulk.actions.review')}
            </Button>
          ) : (
            <Button variant="ghost" size="small" onClick={() => act('reopen')}>
              {t('bulk.actions.reopen')}
            </Button>
          )}
          {state !== 'approved' && (
            <Button
              size="small"
              disabled={!isFresh && row.approverIds.includes(user.id)}
              onClick={() => act('approve')}
            >
              <CheckCheck className="text-good" />
              {t('bulk.actions.approve')}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
