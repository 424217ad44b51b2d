import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { PaneHeading } from '#components/editor/pane/PaneHeading.tsx';
import { TextDiff } from '#components/editor/text/TextDiff.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Issues } from './Issues.tsx';
import { ScoreChange } from './ScoreChange.tsx';

interface OpenSuggestionProps {
  language: string;
  keyId: number;
  /** Of the translation. An edit retires its suggestion. */
  version: number;
  onAccepted: () => unknown;
}

/** For the editor's pane. It shows nothing unless the reviewer has something to say about the saved text. */
export function OpenSuggestion({ language, keyId, version, onAccepted }: OpenSuggestionProps): ReactNode {
  const t = useTranslations('reviews');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const { data: setup } = useQuery(trpc.reviews.setup.queryOptions(ref));
  // Most projects have none, and are spared a request for each key that is opened.
  const hasAny = setup?.languages.some(({ code, open }) => code === language && open > 0) ?? false;
  const input = { ...ref, language, keyId, version };
  const { data } = useQuery(trpc.reviews.suggestions.queryOptions(input, { enabled: hasAny }));
  const decide = useMutation(
    trpc.reviews.decide.mutationOptions({
      onSuccess: ({ done }, { action }) => action === 'accept' && done.length > 0 && onAccepted(),
      onSettled: () => queryClient.invalidateQueries(trpc.reviews.pathFilter()),
    }),
  );
  const suggestion = hasAny ? data?.items[0] : undefined;
  if (!suggestion) return null;

  const { id, text, polishedText } = suggestion;
  const refusal = decide.data?.refused.find((refused) => refused.id === id);
  const actions = polishedText === null ? (['reject'] as const) : (['accept', 'reject'] as const);
  return (
    <section
      aria-label={t('suggestion.title')}
      className="grid grid-cols-1 gap-2 rounded-lg border bg-canvas p-3"
    >
      <PaneHeading title={t('suggestion.title')}>
        <ScoreChange suggestion={suggestion} />
      </PaneHeading>
      {polishedText !== null && <TextDiff before={text} after={polishedText} locale={language} />}
      <Issues suggestion={suggestion} />
      {refusal && <Notice tone="warn">{t(`refused.${refusal.reason}`, { count: 1 })}</Notice>}
      <ErrorNotice error={decide.variables?.ids[0] === id && decide.error} />
      <div className="flex gap-2">
        {actions.map((action) => (
          <Button
            key={action}
            size="small"
            busy={decide.isPending && decide.variables.action === action}
            onClick={() => decide.mutate({ ...ref, action, ids: [id] })}
          >
            {t(`actions.${action}`)}
          </Button>
        ))}
      </div>
    </section>
  );
}
