import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField, TextAreaField, TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { useEditor } from './EditorScope.ts';
import { keyNameOf } from './keyNameOf.ts';
import { useEditorFilters } from './useEditorFilters.ts';
import { useRowCache } from './useRowCache.ts';

export function AddKey(): ReactNode {
  const t = useTranslations('editor.addKey');
  const [isOpen, setOpen] = useState(false);
  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button size="small">
          <Plus />
          {t('title')}
        </Button>
      }
      title={t('title')}
      description={t('description')}
    >
      <KeyForm onAdded={() => setOpen(false)} />
    </Dialog>
  );
}

function KeyForm({ onAdded }: { onAdded: () => void }): ReactNode {
  const t = useTranslations('editor');
  const trpc = useTRPC();
  const cache = useRowCache();
  const { scope, namespaces } = useEditor();
  const { filters, showOnly } = useEditorFilters();
  const create = useMutation(
    trpc.keys.create.mutationOptions({
      onSuccess({ keyId }, { namespace = '', name }) {
        showOnly({ key: keyNameOf({ namespace, name }), at: keyId });
        void cache.reloadAll();
        onAdded();
      },
    }),
  );

  return (
    <Form
      onSubmit={(field) =>
        create.mutate({
          ...scope,
          namespace: namespaces.length > 1 ? field('namespace') : namespaces[0],
          name: field('name').trim(),
          source: field('source').replaceAll('\r\n', '\n'),
          description: field('description') || undefined,
          maxLength: Number(field('maxLength')) || undefined,
        })
      }
    >
      {namespaces.length > 1 && (
        <SelectField
          label={t('filters.namespace')}
          name="namespace"
          defaultValue={filters.namespace ?? undefined}
        >
          {namespaces.map((namespace) => (
            <option key={namespace} value={namespace}>
              {namespace || t('filters.noNamespace')}
            </option>
          ))}
        </SelectField>
      )}
      <TextField
        label={t('addKey.name')}
        hint={t('addKey.nameHint')}
        name="name"
        required
        maxLength={500}
        autoComplete="off"
        spellCheck={false}
      />
      <TextAreaField label={t('source')} name="source" required dir="auto" />
      <TextField label={t('context.description')} hint={t('addKey.descriptionHint')} name="description" />
      <TextField label={t('context.maxLength')} name="maxLength" type="number" min={1} max={100_000} />
      <ErrorNotice error={create.error} />
      <DialogActions>
        <SubmitButton busy={create.isPending}>{t('addKey.title')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
