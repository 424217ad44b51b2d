import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ShowAllButton } from '#components/languages/ShowAllButton.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Section } from '#components/ui/Card.tsx';
import { List } from '#components/ui/List.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { RUN_TONES } from '#components/ui/tone.ts';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import type { Run } from '../types.ts';
import { RunFigures } from './RunFigures.tsx';
import { useFailureReason } from './useFailureReason.ts';

const SHOWN_AT_FIRST = 5;
const LANGUAGES_NAMED = 3;

export function PastRuns({ runs }: { runs: Run[] }): ReactNode {
  const t = useTranslations('reviews');
  const authorOf = useAuthorName();
  const format = useFormatter();
  const nameOf = useLanguageName();
  const reasonOf = useFailureReason();
  const [expanded, setExpanded] = useState(false);
  const past = runs.filter(({ finishedAt }) => finishedAt);
  if (past.length === 0) return null;

  return (
    <Section
      title={t('run.past')}
      action={
        past.length > SHOWN_AT_FIRST && (
          <ShowAllButton count={past.length} expanded={expanded} onChange={setExpanded} />
        )
      }
    >
      <List>
        {(expanded ? past : past.slice(0, SHOWN_AT_FIRST)).map((run) => (
          <li
            key={run.id}
            className="grid grid-cols-1 gap-0.5 px-4 py-3 text-sm wrap-anywhere text-muted sm:px-5"
          >
            <div className="flex flex-wrap items-center gap-x-2">
              <span className="text-base font-medium text-ink">
                {run.languages.length > LANGUAGES_NAMED
                  ? t('run.languages', { count: run.languages.length })
                  : format.list(run.languages.map(nameOf))}
              </span>
              <Badge tone={RUN_TONES[run.status]}>{t(`run.statuses.${run.status}`)}</Badge>
              <span className="sm:ml-auto">
                {t.rich('run.started', { name: authorOf(run.startedBy), time: timeTag(run.createdAt) })}
              </span>
            </div>
            <p className="flex flex-wrap gap-x-4">
              <span>{t(`start.scopes.${run.scope}`)}</span>
              <span>{t('run.progress', { done: run.reviewed + run.skipped, total: run.total })}</span>
              <RunFigures run={run} />
            </p>
            {run !== runs[0] && run.status === 'failed' && run.failure && <p>{reasonOf(run.failure)}</p>}
          </li>
        ))}
      </List>
    </Section>
  );
}
