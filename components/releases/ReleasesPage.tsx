'use client';

import { useQuery } from '@tanstack/react-query';
import { Settings2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { NoTranslations } from '#components/quality/NoTranslations.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Page } from '#components/ui/Page.tsx';
import { PanelsSkeleton } from '#components/ui/Skeleton.tsx';
import { MirrorCard } from '#components/webhooks/MirrorCard.tsx';
import { Link } from '#i18n/navigation.ts';
import { Addresses } from './Addresses.tsx';
import { LiveRelease } from './LiveRelease.tsx';
import { NextRelease } from './NextRelease.tsx';
import { publishingPath } from './paths.ts';
import { ReleaseList } from './ReleaseList.tsx';
import { usePublishing } from './usePublishing.ts';

export function ReleasesPage(): ReactNode {
  const t = useTranslations('releases');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const publishing = usePublishing();
  const languages = useQuery(trpc.languages.list.queryOptions(ref, { gcTime: 0 }));
  const source = languages.data?.find(({ isSource }) => isSource);

  return (
    <Page
      title={t('title')}
      description={t('description')}
      actions={
        <Button asChild>
          <Link href={publishingPath(ref)}>
            <Settings2 />
            {t('settings')}
          </Link>
        </Button>
      }
    >
      <QueryView query={languages} skeleton={<PanelsSkeleton />}>
        {() =>
          source ? (
            <QueryView query={publishing} skeleton={<PanelsSkeleton />}>
              {(loaded) => (
                <>
                  <LiveRelease publishing={loaded} />
                  <NextRelease />
                  <ReleaseList liveNumber={loaded.live?.number} />
                  <Addresses publishing={loaded} sourceCode={source.code} />
                  <MirrorCard />
                </>
              )}
            </QueryView>
          ) : (
            <NoTranslations hasWork={false} />
          )
        }
      </QueryView>
    </Page>
  );
}
