import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { ScoreRing } from '#components/health/ScoreRing.tsx';
import { Revision } from '#components/reports/Revision.tsx';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { List } from '#components/ui/List.tsx';
import { Link } from '#i18n/navigation.ts';
import type { AnalysisDetails } from './types.ts';

const NAME_LISTS = ['frameworks', 'libraries', 'syntaxes', 'formats'] as const;
const COUNTS = ['keys', 'hardcodedTexts'] as const;
const NAMESPACES_SHOWN = 24;

interface RepositoryStackProps {
  repository: NonNullable<AnalysisDetails['repository']>;
  report: AnalysisDetails['report'];
}

export function RepositoryStack({ repository: { stack }, report }: RepositoryStackProps): ReactNode {
  const t = useTranslations('analyses.stack');
  const format = useFormatter();
  const ref = useProjectRef();
  const { namespaces, patterns } = stack;
  const facts = [
    ...NAME_LISTS.map((name) => ({ label: t(name), value: stack[name].join(', ') || t('notFound') })),
    { label: t('locales'), value: format.number(stack.locales.length) },
    ...COUNTS.map((name) => ({ label: t(name), value: format.number(stack[name]) })),
  ];

  return (
    <>
      <Section title={t('health')}>
        {report ? (
          <div className="flex flex-wrap items-center gap-4 p-4 sm:px-5">
            <ScoreRing report={report} size="medium" />
            <div className="grid min-w-0 flex-1 basis-40 gap-1">
              <IssueCounts errors={report.errors} warnings={report.warnings} />
              <Revision report={report} />
            </div>
            <Button asChild size="small">
              <Link href={reportPath(ref, report.id)}>{t('openReport')}</Link>
            </Button>
          </div>
        ) : (
          <p className="p-4 text-sm text-muted sm:px-5">{t('noReport')}</p>
        )}
      </Section>
      <Section title={t('title')}>
        <dl className="grid grid-cols-2 gap-4 p-4 sm:p-5 lg:grid-cols-4">
          {facts.map(({ label, value }) => (
            <div key={label} className="min-w-0">
              <dt className="text-sm text-muted">{label}</dt>
              <dd className="font-medium wrap-anywhere">{value}</dd>
            </div>
          ))}
        </dl>
      </Section>
      {namespaces.length > 0 && (
        <Section title={t('namespaces')} description={t('namespacesHint')}>
          <ul className="flex flex-wrap items-center gap-1.5 p-4 text-sm sm:p-5">
            {namespaces.slice(0, NAMESPACES_SHOWN).map(({ name, keys }) => (
              <li key={name} className="rounded-md border bg-canvas px-2 py-0.5 wrap-anywhere">
                {name} <span className="text-muted tabular-nums">{format.number(keys)}</span>
              </li>
            ))}
            {namespaces.length > NAMESPACES_SHOWN && (
              <li className="px-1 text-muted">
                {t('more', { count: namespaces.length - NAMESPACES_SHOWN })}
              </li>
            )}
          </ul>
        </Section>
      )}
      {patterns.length > 0 && (
        <Section title={t('patterns')} description={t('patternsHint')}>
          <List>
            {patterns.map(({ kind, count, example }) => (
              <li
                key={kind}
                className="grid grid-cols-1 items-baseline gap-x-4 px-4 py-2.5 text-sm sm:grid-cols-[16rem_minmax(0,1fr)] sm:px-5"
              >
                <p className="font-medium">
                  {t(`kinds.${kind}`)}{' '}
                  <span className="font-normal text-muted tabular-nums">{format.number(count)}</span>
                </p>
                <p title={example.key} className="font-mono text-xs wrap-anywhere text-muted">
                  {example.text}
                </p>
              </li>
            ))}
          </List>
        </Section>
      )}
    </>
  );
}
