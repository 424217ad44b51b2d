import { useInfiniteQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { Link } from '#i18n/navigation.ts';
import type { Run } from './types.ts';

export function FailedStrings({ run }: { run: Run }): ReactNode {
  const t = useTranslations('machine.failed');
  const ref = useProjectRef();
  const [isOpen, setOpen] = useState(false);
  const failures = useInfiniteQuery(
    useTRPC().machine.failures.infiniteQueryOptions(
      { ...ref, machineRun: run.id },
      { getNextPageParam: ({ nextCursor }) => nextCursor, enabled: isOpen },
    ),
  );

  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      title={t('title', { count: run.failed })}
      description={t('description')}
      trigger={
        <Button variant="ghost" size="small">
          {t('show')}
        </Button>
      }
    >
      <div className="grid grid-cols-1 gap-2">
        <QueryView query={failures}>
          {({ pages }) => (
            <ul className="max-h-[50dvh] divide-y overflow-y-auto rounded-lg border text-sm">
              {pages
                .flatMap(({ items }) => items)
                .map(({ keyId, key, language, source, problems }) => (
                  <li key={`${language} ${keyId}`} className="grid gap-1 px-3 py-2.5 wrap-anywhere">
                    <p className="flex items-baseline justify-between gap-2 font-mono text-xs">
                      <Link
                        href={editorPath(ref, { language, key })}
                        className="text-link"
                        onClick={() => setOpen(false)}
                      >
                        {key}
                      </Link>
                      {run.languages.length > 1 && language}
                    </p>
                    <p dir="auto" className="line-clamp-2">
                      {source}
                    </p>
                    {/* The engine writes its messages in English. */}
                    <p lang="en" className="text-muted">
                      {problems.join(' ')}
                    </p>
                  </li>
                ))}
            </ul>
          )}
        </QueryView>
        {failures.hasNextPage && (
          <Button
            size="small"
            busy={failures.isFetchingNextPage}
            onClick={() => void failures.fetchNextPage()}
          >
            {t('more')}
          </Button>
        )}
        <DialogActions />
      </div>
    </Dialog>
  );
}
