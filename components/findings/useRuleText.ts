import { isRuleId } from '@localens/engine/report';
import { useTranslations } from 'next-intl';

/** A rule from a newer CLI, or from another tool, goes by its id. */
export function useRuleText(): (rule: string) => { name: string; description: string } {
  const t = useTranslations();
  return (rule) =>
    isRuleId(rule)
      ? { name: t(`rules.${rule}.name`), description: t(`rules.${rule}.description`) }
      : { name: rule, description: t('findings.unknownRule') };
}
