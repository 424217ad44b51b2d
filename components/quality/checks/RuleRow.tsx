import { isRuleOn, OFF_BY_DEFAULT, type QaRuleId } from '@localens/engine/qa';
import { SEVERITIES, type Severity } from '@localens/engine/report';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { Select } from '#components/ui/Select.tsx';

type Level = Severity | 'off';
const LEVELS: Level[] = [...SEVERITIES, 'off'];

interface RuleRowProps {
  rule: QaRuleId;
  /** Undefined is the default, for both. */
  level: Level | undefined;
  blocks: boolean | undefined;
  onLevel: (level: Level | undefined) => void;
  onBlocks: (blocks: boolean | undefined) => void;
}

export function RuleRow({ rule, level, blocks, onLevel, onBlocks }: RuleRowProps): ReactNode {
  const t = useTranslations();
  const name = t(`rules.${rule}.name`);
  const isOff = !isRuleOn(rule, { rules: { [rule]: level } });

  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-2 px-4 py-3 sm:px-5">
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex flex-wrap items-center gap-x-2 font-medium">
          {name}
          {(level !== undefined || blocks !== undefined) && (
            <Badge tone="accent">{t('qualityChecks.rules.changed')}</Badge>
          )}
        </div>
        <p className="text-sm text-muted">{t(`rules.${rule}.description`)}</p>
      </div>
      <div className="grid w-88 max-w-full grid-cols-[repeat(auto-fit,minmax(10.5rem,1fr))] gap-2">
        <Select
          aria-label={t('qualityChecks.rules.severityOf', { name })}
          value={level ?? ''}
          onChange={({ target }) => onLevel(LEVELS.find((it) => it === target.value))}
        >
          <option value="">
            {OFF_BY_DEFAULT.has(rule)
              ? t('qualityChecks.rules.offByDefault')
              : t('qualityChecks.rules.default')}
          </option>
          {LEVELS.map((it) => (
            <option key={it} value={it}>
              {it === 'off' ? t('qualityChecks.rules.off') : t(`severities.${it}.name`)}
            </option>
          ))}
        </Select>
        <Select
          aria-label={t('qualityChecks.rules.blockingOf', { name })}
          disabled={isOff}
          value={String(blocks ?? '')}
          onChange={({ target }) => onBlocks(target.value === '' ? undefined : target.value === 'true')}
        >
          <option value="">{t('qualityChecks.rules.errorsBlock')}</option>
          <option value="true">{t('qualityChecks.rules.alwaysBlocks')}</option>
          <option value="false">{t('qualityChecks.rules.neverBlocks')}</option>
        </Select>
      </div>
    </li>
  );
}
