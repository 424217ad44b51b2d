import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { Section } from '#components/ui/Card.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { Switch } from '#components/ui/Switch.tsx';

export function OpenSignUp(): ReactNode {
  const t = useTranslations('account.server');
  const trpc = useTRPC();
  const id = useId();
  const status = useQuery(trpc.instance.status.queryOptions());
  const change = useMutation(trpc.instance.setSignUpOpen.mutationOptions({ onSuccess: useRefresh() }));

  return (
    <Section title={t('title')} description={t('description')}>
      <QueryView query={status} skeleton={<RowsSkeleton rows={1} />}>
        {({ signUpOpen }) => (
          <div className="grid gap-3 p-4 sm:p-5">
            <div className="flex items-center justify-between gap-6">
              <div>
                <label htmlFor={id} className="font-medium">
                  {t('openSignUp')}
                </label>
                <p id={`${id}-hint`} className="text-sm text-muted">
                  {t('openSignUpHint')}
                </p>
              </div>
              <Switch
                id={id}
                aria-describedby={`${id}-hint`}
                checked={signUpOpen}
                onCheckedChange={(open) => change.mutate({ open })}
              />
            </div>
            <ErrorNotice error={change.error} />
          </div>
        )}
      </QueryView>
    </Section>
  );
}
