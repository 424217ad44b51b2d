import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import { Notice } from '#components/ui/Notice.tsx';
import { useFailureText } from './useFailureText.ts';

/** What DeepL reports as the limit of an account that has none. */
const UNLIMITED_CHARACTERS = 1e12;

export function TestOutcome({ outcome }: { outcome: Outputs['connections']['test'] }): ReactNode {
  const t = useTranslations('connections');
  const textOf = useFailureText();
  const { failure, model, characters } = outcome;
  if (failure) {
    const text = textOf(failure);
    return <Notice tone="bad">{model ? t('modelFailed', { model, text }) : text}</Notice>;
  }
  return (
    <Notice tone="good">
      {characters && characters.limit < UNLIMITED_CHARACTERS
        ? t('worksWithUsage', { count: characters.count, limit: characters.limit })
        : t('works')}
    </Notice>
  );
}
