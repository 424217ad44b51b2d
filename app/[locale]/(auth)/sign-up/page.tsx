import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SignUp } from '#components/auth/SignUp.tsx';
import { redirectTo } from '#routing/access.ts';
import { currentUser, serverCaller } from '#routing/visit.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('auth.signUp.title') };
}

export default async function Page(): Promise<ReactNode> {
  if (await currentUser()) return redirectTo('/');
  const { needsOperator, signUpOpen } = await (await serverCaller()).instance.status();
  return <SignUp needsOperator={needsOperator} signUpOpen={signUpOpen} />;
}
