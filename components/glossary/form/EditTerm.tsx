import { useMutation } from '@tanstack/react-query';
import { isTRPCClientError } from '@trpc/client';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { SubmitButton } from '#components/ui/Form.tsx';
import type { AppRouter } from '#server/trpc/router.ts';
import { useGlossary } from '../GlossaryScope.ts';
import type { Term, TermChange } from '../types.ts';
import { changeBetween } from './readChange.ts';
import { TermForm } from './TermForm.tsx';
import { TheirEdit } from './TheirEdit.tsx';

interface EditTermProps {
  term: Term;
  onSave: (term: Term, change: TermChange) => Promise<Term>;
  onApprove: (term: Term) => void;
  onClose: () => void;
}

export function EditTerm({ term, onSave, onApprove, onClose }: EditTermProps): ReactNode {
  const t = useTranslations('glossary.edit');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const mayApprove = useGlossary().mayDecide && term.status !== 'approved';
  const approves = useRef(false);
  /** The stored term, once someone else turned out to have edited it. */
  const [theirs, setTheirs] = useState<Term>();

  const saving = useMutation({
    async mutationFn(change: TermChange) {
      try {
        const saved = theirs || Object.keys(change).length > 0 ? await onSave(theirs ?? term, change) : term;
        if (approves.current) onApprove(saved);
        onClose();
      } catch (error) {
        if (!isTRPCClientError<AppRouter>(error) || error.data?.reason !== 'changed_meanwhile') throw error;
        setTheirs(await client.glossary.get.query({ ...ref, termId: term.id }));
      }
    },
  });

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={t('title', { term: term.term })}
      description={t(term.status === 'approved' ? 'enforced' : 'notEnforced')}
    >
      <TermForm opened={term} onSubmit={saving.mutate}>
        {theirs && <TheirEdit change={changeBetween(term, theirs)} />}
        <ErrorNotice error={saving.error} />
        <div className="sticky -bottom-4 -my-2 bg-surface py-2">
          <DialogActions>
            <SubmitButton
              variant={mayApprove ? 'secondary' : 'primary'}
              busy={saving.isPending}
              onClick={() => void (approves.current = false)}
            >
              {t('save')}
            </SubmitButton>
            {mayApprove && (
              <SubmitButton busy={saving.isPending} onClick={() => void (approves.current = true)}>
                {t('saveAndApprove')}
              </SubmitButton>
            )}
          </DialogActions>
        </div>
      </TermForm>
    </Dialog>
  );
}
