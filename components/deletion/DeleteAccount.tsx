import { useMutation, useQuery } from '@tanstack/react-query';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { CurrentPasswordField } from '#components/auth/credentialFields.tsx';
import { organizationPath } from '#components/shell/paths.ts';
import { useAccount } from '#components/shell/scopes.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { linkTag } from '#components/ui/richTags.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { AUDIT_KEPT_DAYS } from '#server/audit/kinds.ts';
import { DangerCard } from './DangerCard.tsx';

function Obstacles({ ownerless }: { ownerless: { slug: string; name: string }[] }): ReactNode {
  const t = useTranslations();
  return (
    <div className="grid gap-2">
      {useAccount().user.isOperator && <Notice tone="warn">{t('errors.last_operator')}</Notice>}
      {ownerless.map(({ slug, name }) => (
        <Notice key={slug} tone="warn">
          {t.rich('deletion.account.onlyOwner', {
            name,
            link: linkTag(`${organizationPath(slug)}/settings/members`),
          })}
        </Notice>
      ))}
      <DialogActions />
    </div>
  );
}

function Confirmation(): ReactNode {
  const t = useTranslations('deletion.account');
  const trpc = useTRPC();
  const format = useFormatter();
  const { isOperator } = useAccount().user;
  const preview = useQuery(trpc.deletion.previewAccount.queryOptions(undefined, { gcTime: 0 }));
  const deletion = useMutation(
    trpc.deletion.account.mutationOptions({ onSuccess: () => location.assign('/sign-in') }),
  );

  return (
    <QueryView query={preview} skeleton={<RowsSkeleton rows={2} />}>
      {({ deleted, ownerless }) =>
        isOperator || ownerless.length > 0 ? (
          <Obstacles ownerless={ownerless} />
        ) : (
          <Form onSubmit={(field) => deletion.mutate({ password: field('password') })}>
            {deleted.length > 0 && (
              <Notice tone="warn">
                {t('alone', { count: deleted.length, names: format.list(deleted.map(({ name }) => name)) })}
              </Notice>
            )}
            <CurrentPasswordField label={t('password')} />
            <ErrorNotice error={deletion.error} />
            <DialogActions>
              <SubmitButton variant="danger" busy={deletion.isPending || deletion.isSuccess}>
                {t('action')}
              </SubmitButton>
            </DialogActions>
          </Form>
        )
      }
    </QueryView>
  );
}

export function DeleteAccount(): ReactNode {
  const t = useTranslations('deletion.account');
  return (
    <DangerCard
      heading={t('heading')}
      hint={t('hint')}
      action={t('action')}
      title={t('title')}
      consequence={t('consequence', { days: AUDIT_KEPT_DAYS })}
    >
      <Confirmation />
    </DangerCard>
  );
}
