'use server';

import { headers } from 'next/headers';
import { i18n } from '../../i18n/i18n.ts';

export async function subscribe(_previous: string, form: FormData): Promise<string> {
  // An action has no route parameters. The proxy names the page's locale in this header.
  const locale = (await headers()).get('x-locale') ?? i18n.config.defaultLocale;
  const t = await i18n.getTranslations(locale, 'newsletter');
  const email = String(form.get('email'));
  return /^[^@\s]+@[^@\s]+$/.test(email) ? t('thanks', { email }) : t('invalid');
}
