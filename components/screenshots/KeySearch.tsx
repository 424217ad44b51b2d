import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { SearchInput } from '#components/ui/SearchInput.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { KeyLabel } from './KeyLabel.tsx';

export function KeySearch({ onChoose }: { onChoose: (keyId: number) => void }): ReactNode {
  const t = useTranslations('screenshots');
  const trpc = useTRPC();
  const [search, setSearch] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const results = useRef<HTMLUListElement>(null);
  const found = useQuery(
    trpc.screenshots.searchKeys.queryOptions({ ...useProjectRef(), search }, { enabled: search !== '' }),
  );

  function choose(keyId: number): void {
    onChoose(keyId);
    setSearch('');
    input.current?.focus();
  }

  return (
    <div className="grid grid-cols-1 gap-2 border-b p-3">
      <SearchInput
        ref={input}
        label={t('addKey')}
        value={search}
        onSearch={setSearch}
        onDone={() => results.current?.querySelector('button')?.focus()}
      />
      {search !== '' && (
        <QueryView query={found} skeleton={<RowsSkeleton rows={1} />}>
          {(keys) =>
            keys.length === 0 ? (
              <output className="px-2 text-sm text-muted">{t('noKeyFound')}</output>
            ) : (
              <ul ref={results}>
                {keys.map(({ keyId, key, source }) => (
                  <li key={keyId}>
                    <button
                      type="button"
                      className="flex w-full items-center gap-2 rounded-md px-2 py-1 text-left hover:bg-subtle"
                      onClick={() => choose(keyId)}
                    >
                      <Plus className="text-muted" />
                      <KeyLabel name={key} source={source} />
                    </button>
                  </li>
                ))}
              </ul>
            )
          }
        </QueryView>
      )}
    </div>
  );
}
