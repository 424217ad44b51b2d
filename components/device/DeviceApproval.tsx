'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { parseAsString, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { authClient } from '#components/auth/authClient.ts';
import { unwrap } from '#components/auth/unwrap.ts';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { DeviceCodeForm } from './DeviceCodeForm.tsx';

type Decision = 'approved' | 'denied';

export function DeviceApproval({ email }: { email: string }): ReactNode {
  const t = useTranslations('device');
  const [userCode, setUserCode] = useQueryState('user_code', parseAsString.withDefault(''));

  // Looking the code up also claims it for this account, which approving and denying require.
  const request = useQuery({
    queryKey: ['device', userCode],
    queryFn: () => unwrap(authClient.device({ query: { user_code: userCode } })),
    enabled: userCode !== '',
    retry: false,
    staleTime: Infinity,
  });
  const decide = useMutation({
    mutationFn: (decision: Decision) =>
      unwrap(
        decision === 'approved'
          ? authClient.device.approve({ userCode })
          : authClient.device.deny({ userCode }),
      ),
  });

  if (!userCode || request.isError) {
    return (
      <DeviceCodeForm
        code={userCode}
        error={request.error}
        onEnter={(code) => void (code === userCode ? request.refetch() : setUserCode(code))}
      />
    );
  }

  const status = decide.isSuccess ? decide.variables : request.data?.status;
  if (status === 'approved')
    return <PromptCard title={t('approvedHeading')} description={t('approvedDescription')} />;
  if (status === 'denied')
    return <PromptCard title={t('deniedHeading')} description={t('deniedDescription')} />;

  return (
    <PromptCard title={t('title')} description={t('description', { email })}>
      {request.isPending ? (
        <RowsSkeleton />
      ) : (
        <>
          <code className="rounded-lg border bg-canvas py-4 text-center text-2xl font-medium tracking-[0.2em] wrap-anywhere">
            {userCode}
          </code>
          <Notice tone="warn">{t('warning')}</Notice>
          <ErrorNotice error={decide.error} />
          <div className="grid grid-cols-2 gap-2">
            <Button disabled={decide.isPending} onClick={() => decide.mutate('denied')}>
              {t('deny')}
            </Button>
            <Button variant="primary" disabled={decide.isPending} onClick={() => decide.mutate('approved')}>
              {t('approve')}
            </Button>
          </div>
        </>
      )}
    </PromptCard>
  );
}
