import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import type { Engine, Run, Subject } from '#components/machine/types.ts';
import { useEngines } from '#components/machine/useEngines.ts';
import { useEditor } from '../EditorScope.ts';
import type { Row } from '../types.ts';
import { useDrafts } from '../useDrafts.ts';
import { useRowCache } from '../useRowCache.ts';

const FIRST_POLL_MS = 120;
const SLOWEST_POLL_MS = 1000;

export interface Translating {
  /** The one that `translate` uses without asking. */
  engine: Engine['id'] | undefined;
  subject: Subject;
  isAsking: boolean;
  isBusy: boolean;
  error: unknown;
  outcome: { run: Run; problems: string[] } | undefined;
  setAsking(isAsking: boolean): void;
  /** Asks first if there is no engine, or if a person's text would go. */
  translate(): void;
  follow(run: Run): void;
}

/** Machine translation of the open string. */
export function useTranslating(row: Row): Translating {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const cache = useRowCache();
  const { scope } = useEditor();
  const { language, ...ref } = scope;
  const { preferred: engine } = useEngines([language]);
  const [, drafts] = useDrafts('text');
  const [isAsking, setAsking] = useState(false);
  const { keyId, version } = row;
  const subject = { languages: [language], selection: { keyIds: [keyId] }, isInPlace: true };
  const isFree = row.text === null || (row.origin === 'machine' && row.state === 'draft');

  async function waitFor(started: Run): Promise<Run> {
    let run = started;
    for (let pause = FIRST_POLL_MS; !run.finishedAt; pause = Math.min(pause * 1.15, SLOWEST_POLL_MS)) {
      await new Promise((resolve) => setTimeout(resolve, pause));
      run = await client.machine.get.query({ ...ref, machineRun: run.id });
    }
    return run;
  }

  // All of it is in the function, which goes on when the reader moves to another key.
  const translation = useMutation({
    async mutationFn(started: Run | undefined) {
      const run = await waitFor(
        started ?? (await client.machine.start.mutate({ ...ref, ...subject, engine, replace: 'machine' })),
      );
      const [detail, failures] = await Promise.all([
        client.translations.get.query({ ...scope, keyId }),
        run.failed > 0 ? client.machine.failures.query({ ...ref, machineRun: run.id }) : undefined,
      ]);
      // What was typed stays in the input. Saving it is no conflict with a text that its writer asked for.
      const draft = drafts.all().get(keyId);
      if (run.translated > 0 && draft?.version === version && detail.row.version === version + 1)
        drafts.set(keyId, { ...draft, version: detail.row.version });
      cache.changed([detail.row]);
      void queryClient.invalidateQueries({ queryKey: trpc.credits.pathKey() });
      return { run, problems: failures?.items[0]?.problems ?? [] };
    },
  });

  return {
    engine,
    subject,
    isAsking,
    isBusy: translation.isPending,
    error: translation.error,
    outcome: translation.data,
    setAsking,
    translate() {
      if (translation.isPending) return;
      if (engine && isFree) translation.mutate(undefined);
      else setAsking(true);
    },
    follow: (run) => translation.mutate(run),
  };
}
