'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { Switch } from '#components/ui/Switch.tsx';

/** For admins. */
export function BadgeCard(): ReactNode {
  const t = useTranslations('readmeBadge');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const id = useId();
  const badge = useQuery(trpc.badge.get.queryOptions(ref));
  const change = useMutation(trpc.badge.setPublic.mutationOptions({ onSuccess: () => badge.refetch() }));

  return (
    <Section title={t('title')} description={t('description')}>
      <QueryView query={badge} skeleton={<RowsSkeleton rows={2} />}>
        {({ isPublic, preview, markdown, branch, hasPublicUrl }) => (
          <div className="grid grid-cols-1 gap-4 p-4 sm:p-5">
            <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
              <img
                src={`data:image/svg+xml,${encodeURIComponent(preview.svg)}`}
                alt={preview.title}
                lang="en"
                height={20}
              />
              <p className="min-w-0 text-sm wrap-anywhere text-muted">
                {branch === null ? t('noBranch') : t('branch', { branch })}
              </p>
            </div>
            <div className="flex items-center justify-between gap-6">
              <div>
                <label htmlFor={id} className="font-medium">
                  {t('makePublic')}
                </label>
                <p id={`${id}-hint`} className="text-sm text-muted">
                  {t('makePublicHint')}
                </p>
              </div>
              <Switch
                id={id}
                aria-describedby={`${id}-hint`}
                checked={change.isPending ? change.variables.isPublic : isPublic}
                onCheckedChange={(checked) => change.mutate({ ...ref, isPublic: checked })}
              />
            </div>
            <ErrorNotice error={change.error} />
            {isPublic && (
              <div className="grid grid-cols-1 gap-2">
                <p className="text-sm text-muted">{t('paste')}</p>
                <CopyBlock text={`${markdown}\n`} />
                {!hasPublicUrl && <Notice tone="warn">{t('localAddress')}</Notice>}
              </div>
            )}
          </div>
        )}
      </QueryView>
    </Section>
  );
}
