import { isQaRuleId } from '@localens/engine/qa';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { type Outputs, useTRPC } from '#components/api/trpc.ts';
import { MachineBadge } from '#components/machine/MachineBadge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Authorship } from '../Authorship.tsx';
import { useEditor } from '../EditorScope.ts';
import { MessageText } from '../text/MessageText.tsx';
import type { Row } from '../types.ts';
import { useHasRested } from '../useHasRested.ts';
import { useRowCache } from '../useRowCache.ts';
import { WriteRefusal } from '../WriteRefusal.tsx';

type Entry = Outputs['translations']['history']['items'][number];

const WITH_TEXT = new Set<Entry['action']>(['written', 'restored', 'rejected']);

export function History({ row }: { row: Row }): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const cache = useRowCache();
  const { scope, sourceLocale, may } = useEditor();
  const ref = { ...scope, keyId: row.keyId };
  const history = useInfiniteQuery(
    trpc.translations.history.infiniteQueryOptions(ref, {
      getNextPageParam: ({ nextCursor }) => nextCursor,
      enabled: useHasRested(row.keyId),
    }),
  );
  const restoring = useMutation(
    trpc.translations.restore.mutationOptions({
      onSuccess: (result) => 'row' in result && cache.changed([result.row]),
    }),
  );

  function titleOf({ subject, action, text }: Entry): string {
    if (subject === 'source') return t('editor.history.source');
    if (WITH_TEXT.has(action) && text === null) return t('editor.history.removed');
    return t(`editor.history.actions.${action}`);
  }

  function renderEntry(entry: Entry): ReactNode {
    const { id, subject, action, text } = entry;
    const hasText = WITH_TEXT.has(action) && text !== null;
    return (
      <li key={id} className="grid grid-cols-1 gap-1.5 px-4 py-3">
        <div className="flex items-start justify-between gap-2">
          <div className="min-w-0 wrap-anywhere">
            <p className="font-medium">{titleOf(entry)}</p>
            <p className="text-xs text-muted">
              <Authorship {...entry} />
            </p>
          </div>
          {hasText && subject === 'text' && text !== row.text && may.write && !row.isDeleted && (
            <Button
              size="small"
              aria-description={text}
              onClick={() => restoring.mutate({ ...ref, changeId: id, version: row.version })}
            >
              {t('editor.history.restore')}
            </Button>
          )}
        </div>
        {hasText ? (
          <MessageText
            text={text}
            locale={subject === 'source' ? sourceLocale : scope.language}
            isJson={row.isJson}
          />
        ) : (
          text && isQaRuleId(text) && <p>{t(`rules.${text}.name`)}</p>
        )}
        {entry.engine && (
          <p>
            <MachineBadge engine={entry.engine} />
          </p>
        )}
        {restoring.variables?.changeId === id && (
          <WriteRefusal outcome={restoring.data} error={restoring.error} />
        )}
      </li>
    );
  }

  return (
    <QueryView query={history}>
      {({ pages }) => (
        <>
          <ol className="divide-y">{pages.flatMap(({ items }) => items).map(renderEntry)}</ol>
          {history.hasNextPage && (
            <Button
              size="small"
              className="m-4"
              busy={history.isFetchingNextPage}
              onClick={() => void history.fetchNextPage()}
            >
              {t('editor.history.more')}
            </Button>
          )}
        </>
      )}
    </QueryView>
  );
}
