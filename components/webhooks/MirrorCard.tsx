import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { can } from '#server/access/roles.ts';

const TONES = { empty: 'neutral', copying: 'accent', current: 'good', failed: 'bad' } as const;
const WHILE_COPYING_MS = 1000;
const OTHERWISE_MS = 5000;

/** Nothing, unless the operator has set a mirror. */
export function MirrorCard(): ReactNode {
  const t = useTranslations('mirror');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const { role } = useOrganization();
  const { data: status, refetch } = useQuery(
    trpc.mirror.status.queryOptions(ref, {
      refetchInterval: ({ state: { data } }) =>
        data !== null && (data?.state === 'copying' ? WHILE_COPYING_MS : OTHERWISE_MS),
    }),
  );
  const copyAgain = useMutation(trpc.mirror.copyAgain.mutationOptions({ onSuccess: () => refetch() }));
  if (!status) return null;
  const { url, state, release, mirroredAt, error } = status;

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        state !== 'empty' &&
        can(role, 'release.publish') && (
          <Button size="small" busy={copyAgain.isPending} onClick={() => copyAgain.mutate(ref)}>
            {t('copyAgain')}
          </Button>
        )
      }
    >
      <div className="grid grid-cols-1 gap-3 px-4 py-4 sm:px-5">
        <output className="flex flex-wrap items-center gap-x-2 gap-y-1 text-sm text-muted">
          <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>
          {release !== null && mirroredAt && (
            <span>{t.rich('holds', { release, time: timeTag(mirroredAt) })}</span>
          )}
        </output>
        {error && <Notice tone="bad">{t('error', { error })}</Notice>}
        <ErrorNotice error={copyAgain.error} />
        <CopyBlock text={url} />
      </div>
    </Section>
  );
}
