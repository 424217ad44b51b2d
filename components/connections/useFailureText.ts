import { useTranslations } from 'next-intl';
import type { ServiceFailure } from '#server/connections/failure.ts';

/** The cause and the remedy in the reader's language, then the service's own words. */
export function useFailureText(): (failure: ServiceFailure) => string {
  const t = useTranslations('connections');
  return ({ reason, detail }) => {
    const text = t(`failure.${reason}`);
    return detail ? t('withDetail', { text, detail }) : text;
  };
}
