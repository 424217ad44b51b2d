'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useErrorMessage } from '#components/api/useErrorMessage.ts';
import { SignInLink } from '#components/auth/SignInLink.tsx';
import { SignUpForm } from '#components/auth/SignUpForm.tsx';
import { HomeButton } from '#components/shell/HomeButton.tsx';
import { Card } from '#components/ui/Card.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { AcceptInvitation } from './AcceptInvitation.tsx';

interface InvitationLandingProps {
  token: string;
  signedInAs: string | undefined;
}

export function InvitationLanding({ token, signedInAs }: InvitationLandingProps): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const messageFor = useErrorMessage();
  const preview = useQuery(trpc.invitations.preview.queryOptions({ token }, { staleTime: Infinity }));

  if (preview.isError) {
    return (
      <PromptCard title={t('invite.unavailable')} description={messageFor(preview.error)}>
        <HomeButton />
      </PromptCard>
    );
  }
  if (preview.isPending) {
    return (
      <Card>
        <RowsSkeleton rows={4} />
      </Card>
    );
  }

  const { organization, inviter, email } = preview.data;
  const role = t(`roles.${preview.data.role}.name`);
  return (
    <PromptCard
      title={t('invite.heading', { organization: organization.name })}
      description={inviter ? t('invite.invitedBy', { inviter, role }) : t('invite.invited', { role })}
      footer={!signedInAs && <SignInLink returnPath={`/invite/${token}`} />}
    >
      {signedInAs ? (
        <AcceptInvitation token={token} invitedEmail={email} signedInAs={signedInAs} />
      ) : (
        <SignUpForm invitation={{ token, email }} />
      )}
    </PromptCard>
  );
}
