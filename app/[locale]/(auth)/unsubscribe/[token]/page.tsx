import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Unsubscribe } from '#components/digest/Unsubscribe.tsx';
import type { WithParams } from '#routing/props.ts';
import { currentVisit } from '#routing/visit.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('digest.unsubscribe.title'), robots: { index: false } };
}

export default async function Page({ params }: WithParams<'token'>): Promise<ReactNode> {
  const { token } = await params;
  const visit = await currentVisit();
  return <Unsubscribe token={token} state={await visit.readUnsubscribeState(token)} />;
}
