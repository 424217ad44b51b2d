import { CATEGORIES } from '@localens/engine/report';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Select } from '#components/ui/Select.tsx';
import type { RuleTally } from './tallyRules.ts';
import { useFindingFilters } from './useFindingFilters.ts';
import { useRuleText } from './useRuleText.ts';

/** Stands in for the tree of rules on a narrow screen. */
export function RuleSelect({ rules }: { rules: RuleTally[] }): ReactNode {
  const t = useTranslations();
  const ruleText = useRuleText();
  const { filters, update } = useFindingFilters();

  function choose(value: string): void {
    const category = CATEGORIES.find((candidate) => candidate === value) ?? null;
    update({ category, rule: category ? null : value || null });
  }

  return (
    <Select
      aria-label={t('findings.byRule')}
      className="col-span-full lg:hidden"
      value={filters.rule ?? filters.category ?? ''}
      onChange={(event) => choose(event.target.value)}
    >
      <option value="">{t('findings.all')}</option>
      {CATEGORIES.map((category) => (
        <optgroup key={category} label={t(`categories.${category}.name`)}>
          <option value={category}>
            {t('findings.wholeCategory', { category: t(`categories.${category}.name`) })}
          </option>
          {rules
            .filter(
              (tally) => tally.category === category && (tally.count > 0 || tally.rule === filters.rule),
            )
            .map(({ rule, count }) => (
              <option key={rule} value={rule}>
                {t('findings.ruleOption', { rule: ruleText(rule).name, count })}
              </option>
            ))}
        </optgroup>
      ))}
    </Select>
  );
}
