import { createTranslator } from 'next-intl';
import type { Locale } from '#i18n/locales.ts';
import de from '#messages/de/dashboard.json' with { type: 'json' };
import en from '#messages/en/dashboard.json' with { type: 'json' };
import type { Email } from './deliverEmail.ts';

const MESSAGES: Record<Locale, Pick<typeof en, 'email'>> = { en, de };

interface Recipient {
  to: string;
  locale: Locale;
}

export function passwordResetEmail(
  { to, locale }: Recipient,
  { name, url }: { name: string; url: string },
): Email {
  const t = createTranslator({ locale, messages: MESSAGES[locale], namespace: 'email.passwordReset' });
  return { to, subject: t('subject'), text: t('body', { name, url }) };
}

export function invitationEmail(
  { to, locale }: Recipient,
  { inviter, organization, url }: { inviter: string; organization: string; url: string },
): Email {
  const t = createTranslator({ locale, messages: MESSAGES[locale], namespace: 'email.invitation' });
  return { to, subject: t('subject', { organization }), text: t('body', { inviter, organization, url }) };
}
