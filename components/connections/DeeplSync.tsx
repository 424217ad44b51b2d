'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { can } from '#server/access/roles.ts';
import { useFailureText } from './useFailureText.ts';

const TONES = {
  outdated: 'warn',
  syncing: 'accent',
  retrying: 'warn',
  synced: 'good',
  failed: 'bad',
} as const;
const WHILE_SYNCING_MS = 1000;
const OTHERWISE_MS = 10_000;
const TERMS_NAMED = 5;

/** Nothing, unless DeepL is connected. */
export function DeeplSync(): ReactNode {
  const t = useTranslations('deeplSync');
  const format = useFormatter();
  const nameOf = useLanguageName();
  const textOf = useFailureText();
  const trpc = useTRPC();
  const ref = useProjectRef();
  const { role } = useOrganization();
  const { data: status, refetch } = useQuery(
    trpc.connections.deeplStatus.queryOptions(ref, {
      refetchInterval: ({ state: { data } }) =>
        data !== null &&
        (data?.state === 'queued' || data?.state === 'syncing' ? WHILE_SYNCING_MS : OTHERWISE_MS),
    }),
  );
  const sync = useMutation(trpc.connections.syncDeepl.mutationOptions({ onSuccess: () => refetch() }));
  if (!status) return null;

  const { languages, omittedTerms, failure, syncedAt } = status;
  const waiting = failure ? 'retrying' : 'syncing';
  const state = status.state === 'queued' ? waiting : status.state;
  const namesOf = (isMeant: (language: (typeof languages)[number]) => boolean): string =>
    format.list(languages.filter(isMeant).map(({ locale }) => nameOf(locale)));
  const unsupported = namesOf(({ outcome }) => outcome === 'unsupported');
  const tooLarge = namesOf(({ outcome }) => outcome === 'too_large');
  const missing = failure && namesOf(({ outcome, isSent }) => outcome === 'included' && !isSent);
  const count = languages.filter(({ isSent }) => isSent).length;

  return (
    <section
      aria-label={t('title')}
      className="grid grid-cols-1 gap-2 rounded-xl border bg-surface px-4 py-2.5 text-sm shadow-card"
    >
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <output className="flex min-w-0 flex-1 basis-48 flex-wrap items-center gap-x-2 gap-y-1">
          <span className="font-medium">{t('title')}</span>
          <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>
          {syncedAt && (
            <span className="text-muted">{t.rich('holds', { count, time: timeTag(syncedAt) })}</span>
          )}
        </output>
        {can(role, 'glossary.manage') && (
          <Button size="small" busy={sync.isPending} onClick={() => sync.mutate(ref)}>
            {t('syncNow')}
          </Button>
        )}
      </div>
      {failure && (
        <Notice tone={state === 'failed' ? 'bad' : 'warn'}>
          {failure.reason === 'quota' ? t('quota') : textOf(failure)}{' '}
          {missing && t('missing', { languages: missing })}
        </Notice>
      )}
      <ErrorNotice error={sync.error} />
      {unsupported && <p className="text-muted">{t('unsupported', { languages: unsupported })}</p>}
      {tooLarge && <p className="text-muted">{t('tooLarge', { languages: tooLarge })}</p>}
      {omittedTerms.length > 0 && (
        <p className="wrap-anywhere text-muted">
          {t('omitted', { terms: format.list(omittedTerms.slice(0, TERMS_NAMED)) })}
        </p>
      )}
    </section>
  );
}
