import { QA_RULES } from '@localens/engine/qa';
import { type Messages, useMessages, useTranslations } from 'next-intl';
import { useLanguageName } from '#components/languages/useLanguageName.ts';

/** Words for a setting's dotted path. One that another version recorded goes by its path. */
export function useFieldName(): (path: string) => string {
  const t = useTranslations();
  const { fields } = useMessages().audit;
  const languageName = useLanguageName();
  const isNamed = (path: string): path is keyof Messages['audit']['fields'] => Object.hasOwn(fields, path);

  return (path) => {
    if (isNamed(path)) return t(`audit.fields.${path}`);
    const [group, member = '', part = ''] = path.split('.');
    if (group === 'lengths') return t('audit.nestedFields.lengths', { number: Number(member) + 1, part });
    if (group === 'formality' || group === 'fallbacks')
      return t(`audit.nestedFields.${group}`, { name: languageName(member) });
    const rule = QA_RULES.find((known) => known === member);
    if (rule && (group === 'rules' || group === 'blocking'))
      return t(`audit.nestedFields.${group}`, { name: t(`rules.${rule}.name`) });
    return path;
  };
}
