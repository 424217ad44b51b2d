import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { Button } from '#components/ui/Button.tsx';
import { Authorship } from '../Authorship.tsx';
import { useEditor } from '../EditorScope.ts';
import { MessageText } from '../text/MessageText.tsx';
import type { Detail, Row } from '../types.ts';
import { useRowCache } from '../useRowCache.ts';
import { WriteRefusal } from '../WriteRefusal.tsx';

/** Texts that lost a race, each beside the stored one, until someone chooses. */
export function Conflicts({ row, conflicts }: Pick<Detail, 'row' | 'conflicts'>): ReactNode {
  const t = useTranslations('editor');
  const trpc = useTRPC();
  const cache = useRowCache();
  const { scope, may } = useEditor();
  const resolution = useMutation(
    trpc.translations.resolveConflict.mutationOptions({
      onSettled: (result) => cache.changed(result && 'row' in result ? [result.row] : []),
    }),
  );

  function renderChoice(
    text: Row['text'],
    label: ReactNode,
    conflictId: number,
    keep: 'stored' | 'conflicting',
  ): ReactNode {
    return (
      <div className="flex min-w-0 flex-1 basis-56 flex-col gap-2 bg-surface p-3">
        <p className="text-xs text-muted">{label}</p>
        <MessageText text={text ?? ''} locale={scope.language} isJson={row.isJson} />
        {may.write && !row.isDeleted && (
          <Button
            size="small"
            className="mt-auto self-start"
            busy={resolution.isPending}
            onClick={() =>
              resolution.mutate({ ...scope, keyId: row.keyId, version: row.version, conflictId, keep })
            }
          >
            {t(keep === 'stored' ? 'conflicts.keepStored' : 'conflicts.useOther')}
          </Button>
        )}
      </div>
    );
  }

  return (
    <section aria-label={t('flags.conflict')} className="overflow-clip rounded-lg border">
      <p className="bg-bad-soft px-3 py-2.5 text-sm font-medium text-bad">{t('conflicts.title')}</p>
      {conflicts.map((conflict) => (
        <div key={conflict.id} className="flex flex-wrap gap-px border-t bg-line">
          {renderChoice(row.text, t('conflicts.stored'), conflict.id, 'stored')}
          {renderChoice(conflict.text, <Authorship {...conflict} />, conflict.id, 'conflicting')}
        </div>
      ))}
      <div className="p-3 pt-0 empty:hidden">
        <WriteRefusal outcome={resolution.data} error={resolution.error} />
      </div>
    </section>
  );
}
