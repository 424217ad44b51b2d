import { CATEGORIES, type Category } from '@localens/engine/report';
import { clsx } from 'clsx';
import { Check, ChevronRight, ListFilter } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CategoryIcon } from '#components/health/CategoryIcon.tsx';
import { SeverityIcon } from '#components/health/SeverityIcon.tsx';
import type { RuleTally } from './tallyRules.ts';
import { useFindingFilters } from './useFindingFilters.ts';
import { useRuleText } from './useRuleText.ts';

const ROW =
  'flex w-full items-center gap-2 rounded-md px-2 py-1.5 text-left text-sm -outline-offset-2 hover:bg-subtle';

export function RuleTree({ rules }: { rules: RuleTally[] }): ReactNode {
  const t = useTranslations('findings');
  return (
    <nav aria-label={t('byRule')} className="grid grid-cols-1 gap-2 max-lg:hidden">
      <Node
        icon={<ListFilter className="text-muted" />}
        label={t('all')}
        category={null}
        rule={null}
        tallies={rules}
      />
      {CATEGORIES.map((category) => (
        <Branch
          key={category}
          category={category}
          rules={rules.filter((tally) => tally.category === category)}
        />
      ))}
    </nav>
  );
}

function Branch({ category, rules }: { category: Category; rules: RuleTally[] }): ReactNode {
  const t = useTranslations();
  const ruleText = useRuleText();
  const silent = rules.filter(({ count }) => count === 0);

  function renderRule(tally: RuleTally): ReactNode {
    const { rule, severity, count } = tally;
    const icon = severity ? (
      <SeverityIcon severity={severity} />
    ) : (
      count === 0 && <Check className="size-3.5 text-good" />
    );
    return (
      <Node
        key={rule}
        icon={icon}
        label={ruleText(rule).name}
        category={null}
        rule={rule}
        tallies={[tally]}
      />
    );
  }

  return (
    <div>
      <Node
        icon={<CategoryIcon category={category} />}
        label={t(`categories.${category}.name`)}
        category={category}
        rule={null}
        tallies={rules}
      />
      <div className="ml-4 border-l pl-1.5">
        {rules.filter(({ count }) => count > 0).map(renderRule)}
        {silent.length > 0 && (
          <details className="group">
            <summary className={clsx(ROW, 'text-muted')}>
              <ChevronRight className="size-3.5 group-open:rotate-90" />
              {t('findings.silentRules', { count: silent.length })}
            </summary>
            {silent.map(renderRule)}
          </details>
        )}
      </div>
    </div>
  );
}

interface NodeProps {
  icon: ReactNode;
  label: string;
  category: Category | null;
  rule: string | null;
  tallies: RuleTally[];
}

function Node({ icon, label, category, rule, tallies }: NodeProps): ReactNode {
  const format = useFormatter();
  const { filters, update } = useFindingFilters();
  return (
    <button
      type="button"
      aria-current={filters.rule === rule && filters.category === category}
      onClick={() => update({ category, rule })}
      className={clsx(ROW, 'aria-[current=true]:bg-line/70', !rule && 'font-medium')}
    >
      {icon}
      <span className="min-w-0 flex-1 wrap-anywhere">{label}</span>
      <span className="text-xs font-normal text-muted tabular-nums">
        {format.number(tallies.reduce((sum, { count }) => sum + count, 0))}
      </span>
    </button>
  );
}
