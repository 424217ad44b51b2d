import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';

interface DeviceCodeFormProps {
  code: string;
  error: unknown;
  onEnter: (code: string) => void;
}

export function DeviceCodeForm({ code, error, onEnter }: DeviceCodeFormProps): ReactNode {
  const t = useTranslations('device');
  return (
    <PromptCard title={t('title')} description={t('enterCode')}>
      <Form onSubmit={(field) => onEnter(field('code').replaceAll(/\s/g, '').toUpperCase())}>
        <TextField
          label={t('code')}
          name="code"
          defaultValue={code}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          required
        />
        <ErrorNotice error={error} />
        <SubmitButton>{t('continue')}</SubmitButton>
      </Form>
    </PromptCard>
  );
}
