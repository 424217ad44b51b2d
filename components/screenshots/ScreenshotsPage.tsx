'use client';

import { useQuery, useQueryClient } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { SearchInput } from '#components/ui/SearchInput.tsx';
import { Gallery } from './Gallery.tsx';
import { ScreenshotView } from './ScreenshotView.tsx';
import { UploadArea } from './UploadArea.tsx';

const PARSERS = { q: parseAsString.withDefault(''), open: parseAsString, key: parseAsInteger };

export function ScreenshotsPage(): ReactNode {
  const t = useTranslations('screenshots');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const [{ q, open, key }, store] = useQueryStates(PARSERS);
  const opened = useQuery(
    trpc.screenshots.get.queryOptions(
      { ...useProjectRef(), screenshot: open ?? '' },
      { enabled: open !== null },
    ),
  );
  const show = (id: string | null): void => void store({ open: id, key: null }, { history: 'push' });

  async function leaveDeleted(): Promise<void> {
    await queryClient.resetQueries(trpc.screenshots.list.pathFilter());
    await store({ open: null, key: null });
  }

  if (open !== null) {
    return (
      <div data-workspace className="grid grid-cols-1 gap-2">
        <Button
          variant="ghost"
          size="small"
          className="-ml-2.5 justify-self-start"
          onClick={() => show(null)}
        >
          <ArrowLeft />
          {t('back')}
        </Button>
        <QueryView query={opened}>
          {(screenshot) => (
            <ScreenshotView
              screenshot={screenshot}
              selectedId={key}
              onSelect={(keyId) => void store({ key: keyId })}
              onDeleted={leaveDeleted}
            />
          )}
        </QueryView>
      </div>
    );
  }
  return (
    <UploadArea onAdded={show} className="grid grid-cols-1 gap-4">
      {(button, problems) => (
        <>
          {problems}
          <Section
            title={t('title')}
            description={button ? t('descriptionWithUpload') : t('description')}
            action={
              <div className="flex min-w-0 gap-2 max-sm:w-full">
                <SearchInput
                  label={t('search')}
                  value={q}
                  className="flex-1 sm:w-64"
                  onSearch={(text) => void store({ q: text })}
                />
                {button}
              </div>
            }
          >
            <Gallery search={q} />
          </Section>
        </>
      )}
    </UploadArea>
  );
}
