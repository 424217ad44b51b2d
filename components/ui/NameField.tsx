import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { TextField } from './Field.tsx';

const MAX_NAME_LENGTH = 80;
const NOT_BLANK = String.raw`.*\S.*`;

export function NameField(props: ComponentProps<'input'> & { hint?: string }): ReactNode {
  const t = useTranslations('common');
  return (
    <TextField
      label={t('name')}
      name="name"
      autoComplete="off"
      maxLength={MAX_NAME_LENGTH}
      pattern={NOT_BLANK}
      required
      {...props}
    />
  );
}
