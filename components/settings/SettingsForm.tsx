import { useMutation } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useRefresh } from '#components/api/useRefresh.ts';
import { Section } from '#components/ui/Card.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import { Notice } from '#components/ui/Notice.tsx';

const SIZES = { narrow: 'max-w-lg', wide: '', long: '**:scroll-mb-20' };

interface SettingsFormProps {
  title: string;
  description: string;
  submitLabel?: string;
  readOnly?: boolean;
  /** A wide form fills its card. A long one does too, and its button stays in sight. */
  size?: keyof typeof SIZES;
  onSave: (field: ReadField, form: HTMLFormElement) => Promise<unknown>;
  /** Its own words for a refusal, where the usual ones do not fit. */
  explainError?: (error: unknown) => string | undefined;
  children: ReactNode;
}

export function SettingsForm({
  title,
  description,
  submitLabel,
  readOnly,
  size = 'narrow',
  onSave,
  explainError,
  children,
}: SettingsFormProps): ReactNode {
  const t = useTranslations('common');
  const save = useMutation({
    mutationFn: (submission: Parameters<typeof onSave>) => onSave(...submission),
    onSuccess: useRefresh(),
  });
  const explanation = explainError?.(save.error);

  return (
    <Section title={title} description={description}>
      <Form className="block" onSubmit={(...submission) => save.mutate(submission)}>
        <fieldset
          disabled={readOnly}
          onInput={() => save.reset()}
          // A button inside the form adds or removes a row.
          onClickCapture={({ target }) =>
            target instanceof Element && target.closest('button') && save.reset()
          }
          className={clsx('grid min-w-0 grid-cols-1 gap-4 p-4 sm:p-5', SIZES[size])}
        >
          {children}
        </fieldset>
        <div
          className={clsx(
            'flex min-h-14 flex-wrap items-center justify-between gap-3 border-t bg-canvas px-4 py-2 text-sm sm:px-5',
            size === 'long' && 'sticky bottom-0',
          )}
        >
          <div className="w-full pt-1 empty:hidden">
            {explanation ? <Notice tone="bad">{explanation}</Notice> : <ErrorNotice error={save.error} />}
          </div>
          {readOnly ? (
            <p className="text-muted">{t('adminsOnly')}</p>
          ) : (
            <>
              <output className="flex items-center gap-1.5 text-good">
                {save.isSuccess && <Check />}
                {save.isSuccess && t('saved')}
              </output>
              <SubmitButton size="small" busy={save.isPending}>
                {submitLabel ?? t('save')}
              </SubmitButton>
            </>
          )}
        </div>
      </Form>
    </Section>
  );
}
