import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Report } from '#components/reports/types.ts';
import { Section } from '#components/ui/Card.tsx';
import { List } from '#components/ui/List.tsx';
import { PackageRow } from './PackageRow.tsx';

/** The apps of a workspace, worst first. A report on a single app has none. */
export function PackageScores({ report }: { report: Report }): ReactNode {
  const t = useTranslations('packages');
  if (report.packages.length === 0) return null;
  const packages = report.packages.toSorted((a, b) => b.errors - a.errors || a.score - b.score);
  const passing = packages.filter(({ passed }) => passed).length;

  return (
    <Section title={t('title')} description={t('summary', { passing, count: packages.length })}>
      <List>
        {packages.map((scored) => (
          <PackageRow key={scored.path} report={report} scored={scored} />
        ))}
      </List>
    </Section>
  );
}
