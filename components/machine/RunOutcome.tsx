import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Link } from '#i18n/navigation.ts';
import { FailedStrings } from './FailedStrings.tsx';
import { RunFailure } from './RunFailure.tsx';
import { TranslateDialog } from './TranslateDialog.tsx';
import type { Run } from './types.ts';

export function RunOutcome({ run, onHide }: { run: Run; onHide: () => void }): ReactNode {
  const t = useTranslations('machine');
  const ref = useProjectRef();
  const [isRetrying, setRetrying] = useState(false);
  const { translated, fromMemory, skipped, failed, credits, failure, languages } = run;
  const unreached = run.total - translated - skipped - failed;
  const left = unreached + failed;
  const counts = { translated, fromMemory, failed, skipped, unreached, credits };
  const shown = (Object.keys(counts) as (keyof typeof counts)[]).filter(
    (name) => name === 'translated' || counts[name] > 0,
  );
  const ending = run.status === 'failed' || run.status === 'cancelled' ? run.status : 'done';

  return (
    <section
      aria-label={t('run.outcome')}
      className="flex gap-3 rounded-lg border bg-surface py-1.5 pr-1.5 pl-3 text-sm"
    >
      {left === 0 ? (
        <CircleCheck className="mt-2 text-good" />
      ) : (
        <CircleAlert className={failure ? 'mt-2 text-bad' : 'mt-2 text-warn'} />
      )}
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2 gap-y-1">
        <output className="min-w-0 flex-1 basis-64 py-1.5 wrap-anywhere">
          <span className="font-medium">
            {t(`run.${ending}`, { engine: t(`engines.${run.engine}.name`) })}
          </span>
          <span className="text-muted">
            {shown.map((name) => ` · ${t(`run.counts.${name}`, { count: counts[name] })}`)}
          </span>
          {failure && (
            <span className="block text-bad">
              <RunFailure failure={failure} />
            </span>
          )}
        </output>
        {translated > 0 && (
          <Button asChild variant="ghost" size="small">
            <Link href={editorPath(ref, { language: languages[0] ?? '', machine: 'true', state: 'draft' })}>
              {t('run.showDrafts')}
            </Link>
          </Button>
        )}
        {failed > 0 && <FailedStrings run={run} />}
        {left > 0 && (
          <TranslateDialog
            open={isRetrying}
            onOpenChange={setRetrying}
            title={t('titles.left')}
            subject={{ languages, selection: { leftBy: run.id } }}
            initialReplace={run.replace}
            trigger={<Button size="small">{t('run.retry')}</Button>}
          />
        )}
      </div>
      <Button variant="ghost" size="icon" aria-label={t('run.hide')} onClick={onHide}>
        <X />
      </Button>
    </section>
  );
}
