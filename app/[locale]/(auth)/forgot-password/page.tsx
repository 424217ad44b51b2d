import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ForgotPassword } from '#components/auth/ForgotPassword.tsx';
import { serverCaller } from '#routing/visit.ts';
import { getBackend } from '#server/backend/sharedBackend.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('auth.forgot.title') };
}

export default async function Page(): Promise<ReactNode> {
  const { emailEnabled } = await (await serverCaller()).instance.status();
  const resetCommand = (await getBackend()).commandLine('reset-password --email you@example.com');
  return <ForgotPassword emailEnabled={emailEnabled} resetCommand={resetCommand} />;
}
