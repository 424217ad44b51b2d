import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { projectPath } from '#components/shell/paths.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { Link } from '#i18n/navigation.ts';
import type { Rule } from './rule.ts';

type Incident = Rule['incidents'][number];

const JOB_PAGES: Record<NonNullable<Incident['job']>, string> = {
  publish: 'releases',
  analysis: 'context',
  translation: 'editor',
  review: 'quality/review',
  deepl_sync: 'glossary',
  mirror: 'releases',
};

function pageOf({ job, branch, conditions }: Incident): string {
  if (job) return JOB_PAGES[job];
  if (conditions.includes('messages_held')) return 'releases';
  if (conditions.includes('terms_waiting')) return 'glossary?status=candidate';
  return branch ? `reports?${new URLSearchParams({ branch })}` : 'reports';
}

const timeTag = (date: string) => (): ReactNode => <RelativeTime date={date} />;

/** What a rule is firing for, each with a link to where it is fixed. */
export function Incidents({ rule: { incidents, firing, threshold } }: { rule: Rule }): ReactNode {
  const t = useTranslations('alerts.incident');
  const format = useFormatter();
  const owner = useOwnerRef();

  function describe({ job, conditions }: Incident): string {
    if (job) return t(`job.${job}`);
    const said = conditions.flatMap((it) => (it === 'job_failed' ? [] : t(`condition.${it}`, { threshold })));
    return format.list(said, { type: 'unit', style: 'short' });
  }

  return (
    <ul className="grid grid-cols-1 gap-1.5 rounded-lg border bg-canvas px-3 py-2 text-sm">
      {incidents.map((incident) => (
        <li key={incident.id} className="flex flex-wrap items-baseline gap-x-3 wrap-anywhere">
          <Link
            className="min-w-0 font-medium underline-offset-2 hover:underline"
            href={`${projectPath({ ...owner, project: incident.project })}/${pageOf(incident)}`}
          >
            {describe(incident)}
          </Link>
          {!owner.project && <span className="min-w-0">{incident.project}</span>}
          {incident.branch && <code className="min-w-0 font-mono text-xs">{incident.branch}</code>}
          {incident.reportSource === 'better-i18n' && <span className="text-muted">{t('betterI18n')}</span>}
          <span className="text-muted sm:ml-auto">{t.rich('since', { time: timeTag(incident.since) })}</span>
        </li>
      ))}
      {firing > incidents.length && (
        <li className="text-muted">{t('more', { count: firing - incidents.length })}</li>
      )}
    </ul>
  );
}
