import { DEFAULT_LOCALE, knownLocale } from '#i18n/locales.ts';
import { passwordResetEmail } from '../email/composeEmail.ts';
import { recordJob } from '../jobs/recordJob.ts';
import type { Config } from '../process/config.ts';
import type { CoreServices } from '../services.ts';

export function passwordResetUrl(config: Config, token: string): string {
  return `${config.publicUrl}/reset-password?token=${token}`;
}

export async function emailPasswordReset(
  services: CoreServices,
  { user, token }: { user: { name: string; email: string }; token: string },
  request: Request | undefined,
): Promise<void> {
  const locale = knownLocale(request?.headers.get('x-localens-locale')) ?? DEFAULT_LOCALE;
  const payload = passwordResetEmail(
    { to: user.email, locale },
    { name: user.name, url: passwordResetUrl(services.config, token) },
  );
  const job = await recordJob(services, services.db, { queue: 'email', payload });
  job.dispatch();
}
