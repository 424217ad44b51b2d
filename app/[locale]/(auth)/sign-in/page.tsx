import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { safeReturnPath } from '#components/auth/returnPath.ts';
import { SignInForm } from '#components/auth/SignInForm.tsx';
import { redirectTo } from '#routing/access.ts';
import { searchParam, type WithSearchParams } from '#routing/props.ts';
import { currentUser, serverCaller } from '#routing/visit.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('auth.signIn.title') };
}

export default async function Page(props: WithSearchParams): Promise<ReactNode> {
  const returnPath = safeReturnPath(await searchParam(props, 'next'));
  if (await currentUser()) redirect(returnPath);

  const { needsOperator, signUpOpen } = await (await serverCaller()).instance.status();
  if (needsOperator) return redirectTo('/sign-up');
  return <SignInForm returnPath={returnPath} canSignUp={signUpOpen} />;
}
