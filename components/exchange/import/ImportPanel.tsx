import { MAX_IMPORT_BYTES, MAX_IMPORT_FILES } from '@localens/engine/exchange/vocabulary';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card, Section } from '#components/ui/Card.tsx';
import { List } from '#components/ui/List.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { Holdings } from '../types.ts';
import { Working } from '../Working.tsx';
import { DropZone } from './DropZone.tsx';
import { FileRow } from './FileRow.tsx';
import { ImportDone } from './ImportDone.tsx';
import { ImportPreview } from './ImportPreview.tsx';
import { PickError } from './readPicked.ts';
import { useImport } from './useImport.ts';

const FILES_SHOWN = 5;

export function ImportPanel({ holdings }: { holdings: Holdings }): ReactNode {
  const t = useTranslations('exchange');
  const session = useImport();
  const { files, setFiles, clear, preview, apply, pick } = session;
  const [showsAll, setShowsAll] = useState(false);
  const readByName = new Map(preview.data?.files.map((read) => [read.name, read]));
  const shown = files.filter(({ name, settings }, at) => {
    const { problem, encoding } = readByName.get(name) ?? {};
    return showsAll || at < FILES_SHOWN || problem || encoding || Object.keys(settings).length > 0;
  });
  const refusal = pick.error instanceof PickError ? pick.error.reason : 'unreadable';

  const checking = (
    <Card className="px-4 py-8 *:justify-center">
      <Working>{t('preview.checking', { count: files.length })}</Working>
    </Card>
  );
  return (
    <div className="grid grid-cols-1 gap-4">
      {apply.data && <ImportDone result={apply.data} />}
      <DropZone
        isCompact={files.length > 0 || apply.isSuccess}
        onPick={(picked) => !apply.isPending && pick.mutate(picked)}
      />
      {pick.isPending && <Working>{t('drop.reading')}</Working>}
      {pick.isError && (
        <Notice tone="bad">
          {t(`drop.${refusal}`, {
            limit: refusal === 'tooMany' ? MAX_IMPORT_FILES : MAX_IMPORT_BYTES / 2 ** 20,
          })}
        </Notice>
      )}
      {files.length > 0 && (
        <>
          <fieldset disabled={apply.isPending} className="min-w-0">
            <Section
              title={t('file.title')}
              action={
                <div className="flex gap-2">
                  {shown.length < files.length && (
                    <Button size="small" onClick={() => setShowsAll(true)}>
                      {t('file.showAll', { count: files.length })}
                    </Button>
                  )}
                  <Button size="small" variant="ghost" onClick={clear}>
                    {t('file.removeAll')}
                  </Button>
                </div>
              }
            >
              <List>
                {shown.map((file) => (
                  <FileRow
                    key={file.id}
                    file={file}
                    read={readByName.get(file.name)}
                    holdings={holdings}
                    onChange={(change) =>
                      setFiles(
                        files.map((it) =>
                          it === file ? { ...it, settings: { ...it.settings, ...change } } : it,
                        ),
                      )
                    }
                    onRemove={() => setFiles(files.filter((it) => it !== file))}
                  />
                ))}
              </List>
            </Section>
          </fieldset>
          <QueryView query={preview} skeleton={checking}>
            {(result) =>
              result.files.some(({ problem }) => !problem) && (
                <ImportPreview result={result} session={session} holdings={holdings} />
              )
            }
          </QueryView>
        </>
      )}
    </div>
  );
}
