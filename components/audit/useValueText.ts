import { type Messages, useMessages, useTranslations } from 'next-intl';

const SWITCH = /^(?:fillsGaps|screenshots|isEnabled|isPaused|blocking\..+)$/;

/** Words for a setting's stored value, or for each in a list. What people typed stays as it is. */
export function useValueText(): (path: string, value: string) => string {
  const t = useTranslations('audit');
  const { values } = useMessages().audit;
  const hasWords = (name: string): name is keyof Messages['audit']['values'] => Object.hasOwn(values, name);

  return (path, stored) => {
    if (SWITCH.test(path)) return t('switch', { value: stored });
    const [name = ''] = path.split('.');
    if (!hasWords(name)) return stored;
    return stored
      .split(', ')
      .map((value) => t(`values.${name}`, { value }))
      .join(', ');
  };
}
