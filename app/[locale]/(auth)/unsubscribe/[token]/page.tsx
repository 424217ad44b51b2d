import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Unsubscribe } from '#components/digest/Unsubscribe.tsx';
import type { WithParams } from '#routing/props.ts';
import { readUnsubscribeState } from '#server/digest/unsubscribe.ts';
import { requestContext } from '#server/trpc/requestContext.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('digest.unsubscribe.title'), robots: { index: false } };
}

export default async function Page({ params }: WithParams<'token'>): Promise<ReactNode> {
  const { token } = await params;
  return <Unsubscribe token={token} state={await readUnsubscribeState(await requestContext(), token)} />;
}
