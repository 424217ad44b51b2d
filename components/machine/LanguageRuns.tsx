import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useAccount, useProjectRef } from '#components/shell/scopes.tsx';
import { readStored, writeStored } from '#components/ui/browserStorage.ts';
import { RunOutcome } from './RunOutcome.tsx';
import { RunProgress } from './RunProgress.tsx';
import { useOnChange } from './useOnChange.ts';

const POLL_MS = 700;
const RUNS_READ = 50;

interface LanguageRunsProps {
  code: string;
  /** A run has saved more texts, or has ended. */
  onProgress?: (progress: { hasEnded: boolean }) => void;
}

/** Everyone's runs under way in a language, and the outcome of the reader's last one until they hide it. */
export function LanguageRuns({ code, onProgress }: LanguageRunsProps): ReactNode {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const { user } = useAccount();
  const { data } = useQuery(
    trpc.machine.list.queryOptions(
      { ...ref, limit: RUNS_READ },
      {
        refetchInterval: ({ state }) => state.data?.items.some((run) => !run.finishedAt) === true && POLL_MS,
      },
    ),
  );
  const runs = data?.items.filter(({ languages }) => languages.includes(code));
  const open = runs?.filter(({ finishedAt }) => !finishedAt) ?? [];
  const own = runs?.find(({ authorId }) => authorId === user.id);
  const storageName = `localens.hiddenRun/${user.id}/${ref.organization}/${ref.project}/${code}`;
  const [hidden, setHidden] = useState(() => readStored(storageName));

  const progress = runs?.map(({ translated, finishedAt }) => `${translated} ${finishedAt}`).join();
  useOnChange(progress, () => {
    for (const procedures of [trpc.languages.list, trpc.credits])
      void queryClient.invalidateQueries({ queryKey: procedures.pathKey() });
    onProgress?.({ hasEnded: open.length === 0 });
  });

  return (
    <>
      {open.toReversed().map((run) => (
        <RunProgress key={run.id} run={run} />
      ))}
      {own?.finishedAt && own.id !== hidden && (
        <RunOutcome
          key={own.id}
          run={own}
          onHide={() => {
            writeStored(storageName, own.id);
            setHidden(own.id);
          }}
        />
      )}
    </>
  );
}
