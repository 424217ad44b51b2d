import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ResetPassword } from '#components/auth/ResetPassword.tsx';
import { searchParam, type WithSearchParams } from '#routing/props.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('auth.reset.title') };
}

export default async function Page(props: WithSearchParams): Promise<ReactNode> {
  return <ResetPassword token={await searchParam(props, 'token')} />;
}
