import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { CreditEstimate } from '#components/credits/CreditEstimate.tsx';
import { useCredits } from '#components/credits/useCredits.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { useQueueFilters } from '../queue/useQueueFilters.ts';
import type { Run, Setup } from '../types.ts';
import { LanguageChecklist } from './LanguageChecklist.tsx';

const SCOPES = ['unreviewed', 'machine', 'all'] as const;
const MAX_MIN_WORDS = 1000;

export function StartForm({ setup, onStarted }: { setup: Setup; onStarted: () => void }): ReactNode {
  const t = useTranslations('reviews.start');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const codes = setup.languages.map(({ code }) => code);
  const { language } = useQueueFilters(setup).filter;
  const [languages, setLanguages] = useState(language ? [language] : codes);
  const [scope, setScope] = useState<Run['scope']>('unreviewed');
  const [typedWords, setTypedWords] = useState('');
  const minWords = Math.min(Math.max(Math.trunc(Number(typedWords)), 1), MAX_MIN_WORDS);
  const input = { ...ref, languages, scope, minWords };

  const hasLanguage = languages.length > 0;
  const query = useQuery(
    trpc.reviews.estimate.queryOptions(input, {
      enabled: hasLanguage,
      placeholderData: keepPreviousData,
      gcTime: 0,
    }),
  );
  const estimate = hasLanguage ? query.data : undefined;
  const { isShort } = useCredits(estimate?.credits ?? 0);
  const start = useMutation(
    trpc.reviews.start.mutationOptions({
      onSuccess: onStarted,
      onSettled: () => queryClient.invalidateQueries(trpc.reviews.runs.pathFilter()),
    }),
  );
  const isReady = Boolean(estimate?.texts) && !query.isPlaceholderData && !isShort;

  return (
    <Form onSubmit={() => isReady && start.mutate(input)}>
      <LanguageChecklist codes={codes} chosen={languages} onChange={setLanguages} />
      <SelectField
        label={t('scope')}
        value={scope}
        onChange={({ target }) => setScope(target.value as Run['scope'])}
      >
        {SCOPES.map((option) => (
          <option key={option} value={option}>
            {t(`scopes.${option}`)}
          </option>
        ))}
      </SelectField>
      <TextField
        label={t('minWords')}
        hint={t('minWordsHint')}
        type="number"
        min={1}
        max={MAX_MIN_WORDS}
        value={typedWords}
        onChange={({ target }) => setTypedWords(target.value)}
      />
      <div className="grid gap-1.5 text-sm">
        <output aria-busy={query.isFetching} className="font-medium aria-busy:text-muted">
          {!hasLanguage && t('noLanguage')}
          {estimate
            ? t('estimate', { texts: estimate.texts, words: estimate.words })
            : query.isFetching && t('counting')}
        </output>
        {estimate?.isCut && <p className="text-muted">{t('isCut')}</p>}
        {estimate && estimate.texts > 0 && <CreditEstimate credits={estimate.credits} />}
      </div>
      <ErrorNotice error={start.error ?? query.error} />
      <DialogActions>
        <SubmitButton busy={start.isPending} aria-disabled={!isReady || start.isPending}>
          {t('submit')}
        </SubmitButton>
      </DialogActions>
    </Form>
  );
}
