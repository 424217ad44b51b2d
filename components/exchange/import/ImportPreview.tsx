import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import type { Holdings, ImportResult } from '../types.ts';
import { Working } from '../Working.tsx';
import { Consequences } from './Consequences.tsx';
import { ImportOptions } from './ImportOptions.tsx';
import { LanguageRow } from './LanguageRow.tsx';
import { totalOf } from './totalOf.ts';
import type { useImport } from './useImport.ts';

interface ImportPreviewProps {
  result: ImportResult;
  session: ReturnType<typeof useImport>;
  holdings: Holdings;
}

export function ImportPreview({ result, session, holdings }: ImportPreviewProps): ReactNode {
  const t = useTranslations('exchange.preview');
  const { choices, setChoices, preview, apply } = session;
  const count = totalOf(result, 'added', 'changed');
  const hasProblem = result.files.some(({ problem }) => problem);
  const hasEffect = count + result.keysAdded + result.states.taken + result.states.awaitingApprover > 0;
  const first = result.languages.find(
    (it) => !it.isSource && it.added.count + it.changed.count + it.skipped.count > 0,
  );

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={preview.isFetching && <Working>{t('updating')}</Working>}
    >
      <fieldset disabled={apply.isPending} className="min-w-0">
        <ImportOptions result={result} choices={choices} holdings={holdings} onChange={setChoices} />
      </fieldset>
      <ul className={clsx('divide-y border-b empty:hidden', preview.isFetching && 'opacity-60')}>
        {result.languages.map((language) => (
          <LanguageRow
            key={language.code}
            language={language}
            startsOpen={language === (first ?? result.languages[0])}
          />
        ))}
      </ul>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 bg-canvas px-4 py-3 sm:px-5">
        {apply.isPending ? (
          <Working>{t('importing', { count })}</Working>
        ) : hasProblem || !hasEffect ? (
          <p className="text-sm text-muted">{hasProblem ? t('hasProblem') : t('nothingToDo')}</p>
        ) : (
          <Consequences result={result} />
        )}
        <Button
          variant="primary"
          className="ml-auto"
          busy={apply.isPending}
          disabled={hasProblem || !hasEffect || preview.isFetching}
          onClick={() => apply.mutate(result.asOf)}
        >
          {t('apply', { count })}
        </Button>
        <div className="w-full empty:hidden">
          <ErrorNotice error={apply.error} />
        </div>
      </div>
    </Section>
  );
}
