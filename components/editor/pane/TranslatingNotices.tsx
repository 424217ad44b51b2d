import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { MachineBadge } from '#components/machine/MachineBadge.tsx';
import { RunFailure } from '#components/machine/RunFailure.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { useEditor } from '../EditorScope.ts';
import { MessageText } from '../text/MessageText.tsx';
import type { Row } from '../types.ts';
import type { Translating } from './useTranslating.ts';

interface TranslatingNoticesProps {
  row: Row;
  translating: Translating;
  /** Typed text hides the machine's, which is then offered below it. */
  isHidden: boolean;
  onUse: (text: string) => void;
}

export function TranslatingNotices({
  row,
  translating,
  isHidden,
  onUse,
}: TranslatingNoticesProps): ReactNode {
  const t = useTranslations('machine.inPlace');
  const { language } = useEditor();
  const { error, outcome } = translating;
  const { text } = row;
  if (!outcome) return <ErrorNotice error={error} />;
  const { run, problems } = outcome;

  if (run.failure) {
    return (
      <Notice tone="bad">
        <RunFailure failure={run.failure} />
      </Notice>
    );
  }
  if (run.failed > 0) {
    return (
      <Notice tone="bad">
        {t('failed')} <span lang="en">{problems.join(' ')}</span>
      </Notice>
    );
  }
  if (run.translated === 0) return <Notice tone="warn">{t('skipped')}</Notice>;
  if (!isHidden || text === null || row.origin !== 'machine')
    return <output className="sr-only">{t('done')}</output>;
  return (
    <section aria-label={t('offer')} className="flex items-start gap-3 rounded-lg border px-3 py-2.5">
      <div className="grid min-w-0 flex-1 grid-cols-1 justify-items-start gap-1">
        <MessageText text={text} locale={language.code} isJson={row.isJson} />
        <MachineBadge engine={row.engine} />
      </div>
      <Button size="small" onClick={() => onUse(text)}>
        {t('use')}
      </Button>
    </section>
  );
}
