import { useTranslations } from 'next-intl';
import { useFailureText } from '#components/connections/useFailureText.ts';
import type { Run } from '../types.ts';

export function useFailureReason(): (failure: NonNullable<Run['failure']>) => string {
  const t = useTranslations('reviews.run.failures');
  const failureText = useFailureText();
  return ({ reason, detail }) =>
    reason === 'out_of_credits' || reason === 'no_model' || reason === 'interrupted' || reason === 'internal'
      ? t(reason)
      : failureText({ reason, detail });
}
