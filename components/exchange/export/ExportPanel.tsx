import { MAX_EXPORT_TEXTS } from '@localens/engine/exchange/vocabulary';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { Download, FileX, ListFilter } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card, Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { Holdings } from '../types.ts';
import { Working } from '../Working.tsx';
import { download } from './download.ts';
import { type ExportChoices, ExportFields } from './ExportFields.tsx';
import { ExportPreview } from './ExportPreview.tsx';

const KEYS_NAMED = 5;

export function ExportPanel({ holdings }: { holdings: Holdings }): ReactNode {
  const t = useTranslations('exchange.export');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const [choices, setChoices] = useState<ExportChoices>({ format: 'csv' });
  const hasChoice = [choices.languages, choices.namespaces, choices.states].every((it) => it?.length !== 0);
  const preview = useQuery({
    queryKey: ['exportPreview', ref, choices],
    queryFn: () => client.exchange.previewExport.mutate({ ...ref, ...choices }),
    enabled: hasChoice && holdings.namespaces.length > 0,
    placeholderData: keepPreviousData,
  });
  const save = useMutation({
    async mutationFn() {
      const { files, leftOut } = await client.exchange.export.mutate({ ...ref, ...choices });
      await download(files, `${ref.project}-${choices.format}`);
      return leftOut;
    },
  });

  if (holdings.namespaces.length === 0) {
    return (
      <Card>
        <EmptyState icon={FileX} title={t('noKeys')} description={t('noKeysHint')} />
      </Card>
    );
  }
  const { keys = 0, texts = 0 } = (hasChoice && preview.data) || {};
  const nothing = <EmptyState icon={ListFilter} title={t('noMatch')} description={t('noMatchHint')} />;
  const button = (
    <Button
      variant="primary"
      busy={save.isPending}
      disabled={keys === 0 || texts > MAX_EXPORT_TEXTS}
      onClick={() => save.mutate()}
    >
      {!save.isPending && <Download />}
      {t('download')}
    </Button>
  );
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[20rem_minmax(0,1fr)]">
      <ExportFields
        choices={choices}
        holdings={holdings}
        onChange={(change) => {
          setChoices({ ...choices, ...change });
          if (!save.isPending) save.reset();
        }}
      />
      <Section title={t('preview')} description={keys > 0 && t('size', { keys, texts })} action={button}>
        <div className="grid gap-2 border-b px-4 py-3 empty:hidden sm:px-5">
          {save.isPending && <Working>{t('writing', { count: texts })}</Working>}
          {texts > MAX_EXPORT_TEXTS && (
            <Notice tone="warn">{t('tooLarge', { limit: MAX_EXPORT_TEXTS })}</Notice>
          )}
          {save.data && save.data.length > 0 && (
            <Notice tone="warn">
              {t('leftOut', { count: save.data.length, keys: save.data.slice(0, KEYS_NAMED).join(', ') })}
            </Notice>
          )}
          <ErrorNotice error={save.error} />
        </div>
        {hasChoice ? (
          <QueryView query={preview}>
            {({ files }) => (files.length > 0 ? <ExportPreview files={files} /> : nothing)}
          </QueryView>
        ) : (
          nothing
        )}
      </Section>
    </div>
  );
}
