import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { NameField } from '#components/ui/NameField.tsx';
import { MAX_SLUG_LENGTH, slugFrom } from './slug.ts';

const SLUG_PATTERN = String.raw`[a-z0-9]([a-z0-9_\-]*[a-z0-9])?`;

interface NameAndSlugFormProps {
  submitLabel: string;
  /** Leads to another page when it succeeds. */
  onCreate: (values: { name: string; slug: string }) => Promise<void>;
}

/** The slug follows the name until someone edits it. */
export function NameAndSlugForm({ submitLabel, onCreate }: NameAndSlugFormProps): ReactNode {
  const t = useTranslations('onboarding');
  const create = useMutation({ mutationFn: onCreate });
  const [suggestedSlug, setSuggestedSlug] = useState('');
  const [chosenSlug, setChosenSlug] = useState<string>();
  const slug = chosenSlug ?? suggestedSlug;

  return (
    <Form onSubmit={(field) => create.mutate({ name: field('name'), slug })}>
      <NameField onChange={(event) => setSuggestedSlug(slugFrom(event.target.value))} />
      <TextField
        label={t('slug')}
        hint={t('slugHint')}
        value={slug}
        onChange={(event) => setChosenSlug(event.target.value.toLowerCase())}
        pattern={SLUG_PATTERN}
        maxLength={MAX_SLUG_LENGTH}
        autoComplete="off"
        spellCheck={false}
        required
      />
      <ErrorNotice error={create.error} />
      <SubmitButton busy={create.isPending || create.isSuccess}>{submitLabel}</SubmitButton>
    </Form>
  );
}
