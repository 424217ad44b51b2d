import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { InvitationLanding } from '#components/invitations/InvitationLanding.tsx';
import type { WithParams } from '#routing/props.ts';
import { currentUser } from '#routing/visit.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('invite.title') };
}

export default async function Page({ params }: WithParams<'token'>): Promise<ReactNode> {
  const { token } = await params;
  return <InvitationLanding token={token} signedInAs={(await currentUser())?.email} />;
}
