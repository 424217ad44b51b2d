import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import type { Endpoint } from './endpoint.ts';

type Settings = Pick<Endpoint, 'name' | 'url'>;

interface SlackFormProps {
  initial?: Settings;
  action: string;
  mutation: { error: unknown; isPending: boolean };
  onSubmit: (settings: Settings) => void;
}

export function SlackForm({ initial, action, mutation, onSubmit }: SlackFormProps): ReactNode {
  const t = useTranslations('webhooks');
  return (
    <Form
      onSubmit={(field) =>
        onSubmit({ name: field('name').trim() || null, url: field('url') || (initial?.url ?? '') })
      }
    >
      <TextField
        label={t('url')}
        hint={initial ? t('slack.keepUrlHint') : t('slack.urlHint')}
        name="url"
        type="url"
        required={!initial}
        maxLength={2000}
        autoComplete="off"
        placeholder={initial?.url}
      />
      <TextField
        label={t('name')}
        hint={t('slack.nameHint')}
        name="name"
        maxLength={80}
        autoComplete="off"
        defaultValue={initial?.name ?? ''}
      />
      <ErrorNotice error={mutation.error} />
      <DialogActions>
        <SubmitButton busy={mutation.isPending}>{action}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
