import { QA_RULES } from '@localens/engine/qa';
import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ShowAllButton } from '#components/languages/ShowAllButton.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { IssueRow } from './IssueRow.tsx';
import type { QualityView } from './useQualityView.ts';

const SHOWN_AT_FIRST = 5;

export function TopIssues({ view: { inLanguage, language } }: { view: QualityView }): ReactNode {
  const t = useTranslations('quality.issues');
  const nameOf = useLanguageName();
  const [expanded, setExpanded] = useState(false);
  const issues = inLanguage.issues.flatMap((issue) =>
    QA_RULES.filter((rule) => rule === issue.rule).map((rule) => ({ ...issue, rule })),
  );

  return (
    <Section
      title={t('title')}
      description={language ? t('inLanguage', { language: nameOf(language) }) : t('description')}
      action={
        issues.length > SHOWN_AT_FIRST && (
          <ShowAllButton count={issues.length} expanded={expanded} onChange={setExpanded} />
        )
      }
    >
      {issues.length === 0 ? (
        <EmptyState icon={CircleCheck} title={t('none')} />
      ) : (
        <List>
          {(expanded ? issues : issues.slice(0, SHOWN_AT_FIRST)).map((issue) => (
            <IssueRow key={issue.rule} {...issue} highestCount={issues[0]?.count ?? issue.count} />
          ))}
        </List>
      )}
    </Section>
  );
}
