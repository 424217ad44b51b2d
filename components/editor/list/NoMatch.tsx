import { CircleCheck, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { NoStrings } from '../NoStrings.tsx';
import { useEditorFilters } from '../useEditorFilters.ts';

export function NoMatch(): ReactNode {
  const t = useTranslations('editor');
  const { filter, isFiltered, showOnly, update } = useEditorFilters();
  const { key, search, deleted, state, outdated, finding, conflict } = filter;
  const isOnlyKey =
    key && Object.entries(filter).every(([name, value]) => name === 'key' || value === undefined);
  const isDone = !search && !key && !deleted && (state === 'untranslated' || outdated || finding || conflict);

  return (
    <div aria-live="polite" className="m-auto min-w-0">
      {isFiltered ? (
        <EmptyState
          icon={isDone ? CircleCheck : SearchX}
          title={isOnlyKey ? t('list.unknownKey') : isDone ? t('list.done') : t('list.noMatch')}
          description={isOnlyKey ? t('list.unknownKeyHint') : undefined}
        >
          <div className="flex flex-wrap justify-center gap-2">
            <Button onClick={() => showOnly()}>{t('list.showAll')}</Button>
            {(key || search) && !deleted && (
              <Button onClick={() => update({ deleted: true })}>{t('list.searchDeleted')}</Button>
            )}
          </div>
        </EmptyState>
      ) : (
        <NoStrings />
      )}
    </div>
  );
}
