import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { TextField } from '#components/ui/Field.tsx';

const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 128;

export function EmailField(props: ComponentProps<'input'>): ReactNode {
  const t = useTranslations('auth');
  return (
    <TextField label={t('email')} name="email" type="email" autoComplete="username" required {...props} />
  );
}

export function CurrentPasswordField({ label }: { label: string }): ReactNode {
  return <TextField label={label} name="password" type="password" autoComplete="current-password" required />;
}

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const t = useTranslations('auth');
  return (
    <TextField
      label={label}
      hint={t('passwordHint', { min: MIN_PASSWORD_LENGTH })}
      name="newPassword"
      type="password"
      autoComplete="new-password"
      minLength={MIN_PASSWORD_LENGTH}
      maxLength={MAX_PASSWORD_LENGTH}
      required
    />
  );
}
