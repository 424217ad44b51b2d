import { useTranslations } from '@localens/sdk/react';
import { type ReactNode, useState } from 'react';

export function Newsletter(): ReactNode {
  const t = useTranslations('newsletter');
  const [email, setEmail] = useState<string>();

  return (
    <form action={(form) => setEmail(String(form.get('email')))} noValidate>
      <h2>{t('title')}</h2>
      <input name="email" type="email" aria-label={t('email')} placeholder={t('email')} />
      <button type="submit">{t('submit')}</button>
      <output>
        {email !== undefined && (/^[^@\s]+@[^@\s]+$/.test(email) ? t('thanks', { email }) : t('invalid'))}
      </output>
    </form>
  );
}
