import type { GlossaryTerm } from '@localens/engine/glossary';
import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { SubmitButton } from '#components/ui/Form.tsx';
import { useGlossary } from '../GlossaryScope.ts';
import { GLOSSARY_KEYS } from '../shortcuts.ts';
import type { Term } from '../types.ts';
import { TermForm } from './TermForm.tsx';

const BLANK: GlossaryTerm = {
  term: '',
  definition: '',
  doNotTranslate: false,
  caseSensitive: false,
  translations: {},
};

export function AddTerm({ onAdded }: { onAdded: (term: Term) => void }): ReactNode {
  const t = useTranslations('glossary');
  const ref = useProjectRef();
  const mode = useGlossary().mayDecide ? 'add' : 'propose';
  const [isOpen, setOpen] = useState(false);
  const creation = useMutation(
    useTRPC().glossary.create.mutationOptions({
      onSuccess(term) {
        setOpen(false);
        onAdded(term);
      },
    }),
  );
  function toggle(shouldOpen: boolean): void {
    creation.reset();
    setOpen(shouldOpen);
  }
  useKeyMap(GLOSSARY_KEYS, { add: () => toggle(true) });

  return (
    <Dialog
      open={isOpen}
      onOpenChange={toggle}
      trigger={
        <Button>
          <Plus />
          {t(`${mode}.title`)}
        </Button>
      }
      title={t(`${mode}.title`)}
      description={t(`${mode}.description`)}
    >
      <TermForm opened={BLANK} onSubmit={(change) => creation.mutate({ ...ref, term: '', ...change })}>
        <ErrorNotice error={creation.error} />
        <DialogActions>
          <SubmitButton busy={creation.isPending}>{t(`${mode}.submit`)}</SubmitButton>
        </DialogActions>
      </TermForm>
    </Dialog>
  );
}
