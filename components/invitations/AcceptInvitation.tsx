import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useSignOut } from '#components/auth/useSignOut.ts';
import { organizationPath } from '#components/shell/paths.ts';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { useRouter } from '#i18n/navigation.ts';

interface AcceptInvitationProps {
  token: string;
  invitedEmail: string | null;
  signedInAs: string;
}

export function AcceptInvitation({ token, invitedEmail, signedInAs }: AcceptInvitationProps): ReactNode {
  const t = useTranslations('invite');
  const trpc = useTRPC();
  const router = useRouter();
  const signOut = useSignOut(`/invite/${token}`);
  const accept = useMutation(
    trpc.invitations.accept.mutationOptions({
      onSuccess: ({ organization }) => router.replace(organizationPath(organization)),
    }),
  );

  return (
    <div className="grid grid-cols-1 gap-3">
      {invitedEmail && invitedEmail !== signedInAs ? (
        <Notice tone="warn">{t('otherEmail', { invited: invitedEmail, email: signedInAs })}</Notice>
      ) : (
        <>
          <p className="text-sm wrap-anywhere text-muted">{t('signedInAs', { email: signedInAs })}</p>
          <Button
            variant="primary"
            busy={accept.isPending || accept.isSuccess}
            onClick={() => accept.mutate({ token })}
          >
            {t('accept')}
          </Button>
        </>
      )}
      <ErrorNotice error={accept.error ?? signOut.error} />
      <Button onClick={() => signOut.mutate()}>{t('switchAccount')}</Button>
    </div>
  );
}
