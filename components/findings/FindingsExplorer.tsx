import type { UseQueryResult } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { PackageSelect } from '#components/packages/PackageSelect.tsx';
import type { FindingPage } from '#components/reports/types.ts';
import { Section } from '#components/ui/Card.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { FindingFilters } from './FindingFilters.tsx';
import { FindingList } from './FindingList.tsx';
import { RuleTree } from './RuleTree.tsx';
import type { RuleTally } from './tallyRules.ts';
import { useFindingFilters } from './useFindingFilters.ts';
import { useRuleText } from './useRuleText.ts';

interface FindingsExplorerProps {
  findings: UseQueryResult<FindingPage, unknown>;
  rules: RuleTally[];
  locales: string[];
  /** The paths of a workspace's apps. */
  packages: string[];
  /** What it means when there is nothing to show even without a filter. */
  emptyTitle: string;
}

/** The browser looks for the address's fragment before the report has loaded. */
function scrollToIfAddressed(element: HTMLElement | null): void {
  if (element && location.hash === `#${element.id}`) element.scrollIntoView();
}

/** Category → rule → findings, for one report or for a comparison. */
export function FindingsExplorer({
  findings,
  rules,
  locales,
  packages,
  emptyTitle,
}: FindingsExplorerProps): ReactNode {
  const t = useTranslations();
  const ruleText = useRuleText();
  const { category, rule } = useFindingFilters().filters;

  function describeSelection(): { name: string; description: string } {
    if (rule) return ruleText(rule);
    if (category)
      return { name: t(`categories.${category}.name`), description: t(`categories.${category}.description`) };
    return { name: t('findings.all'), description: t('findings.allDescription') };
  }

  const { name, description } = describeSelection();
  return (
    <div
      id="findings"
      ref={scrollToIfAddressed}
      className="mt-2 scroll-mt-28 grid grid-cols-1 items-start gap-4 lg:grid-cols-[16rem_minmax(0,1fr)]"
    >
      <RuleTree rules={rules} />
      <Section title={name} description={description} action={<PackageSelect paths={packages} />}>
        <FindingFilters rules={rules} locales={locales} />
        <QueryView query={findings} skeleton={<RowsSkeleton rows={8} />}>
          {(page) => (
            <FindingList
              page={page}
              isStale={findings.isPlaceholderData}
              emptyTitle={rules.some(({ count }) => count > 0) ? undefined : emptyTitle}
            />
          )}
        </QueryView>
      </Section>
    </div>
  );
}
