import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Report } from '#components/reports/types.ts';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { coveragePercent } from './coverage.ts';
import { LanguageTile } from './LanguageTile.tsx';
import { ShowAllButton } from './ShowAllButton.tsx';

const SHOWN_AT_FIRST = 12;

export function LanguageCoverage({ report }: { report: Report }): ReactNode {
  const t = useTranslations('languages');
  const ref = useProjectRef();
  const [expanded, setExpanded] = useState(false);
  const languages = report.languages.toSorted((a, b) => coveragePercent(a) - coveragePercent(b));
  const complete = languages.filter((language) => coveragePercent(language) === 100).length;

  return (
    <Section
      title={t('title')}
      description={t('summary', { complete, count: languages.length })}
      action={
        languages.length > SHOWN_AT_FIRST && (
          <ShowAllButton count={languages.length} expanded={expanded} onChange={setExpanded} />
        )
      }
    >
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(14.5rem,1fr))] gap-x-2 p-1 sm:p-2">
        {(expanded ? languages : languages.slice(0, SHOWN_AT_FIRST)).map((language) => (
          <LanguageTile
            key={language.locale}
            language={language}
            isSource={language.locale === report.sourceLocale}
            href={`${reportPath(ref, report.id)}?${new URLSearchParams({ locale: language.locale })}`}
          />
        ))}
      </ul>
    </Section>
  );
}
